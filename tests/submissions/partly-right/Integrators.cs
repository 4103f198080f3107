// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class Integrators : IIntegrators
{
    public double[] EulerStep(RateFunction f, double time, double[] y, double dt)
    {
        double[] next = new double[y.Length];
        for (int i = 0; i < y.Length; i++)
        {
            next[i] = y[i] + f(time, y)[i] * dt;
        }
        return next;
    }

    public double[] HeunStep(RateFunction f, double time, double[] y, double dt)
    {
        double[] k1 = f(time, y);
        double[] guess = EulerStep(f, time, y, dt);
        double[] k2 = f(time + dt, guess);
        double[] next = new double[y.Length];
        for (int i = 0; i < y.Length; i++)
        {
            next[i] = y[i] + 0.5 * dt * k1[i] + 0.5 * dt * k2[i];
        }
        return next;
    }

    public double[] RungeKutta4Step(RateFunction f, double time, double[] y, double dt)
    {
        double half = dt / 2;
        double[] k1 = f(time, y);
        double[] y2 = new double[y.Length];
        for (int i = 0; i < y.Length; i++)
        {
            y2[i] = y[i] + half * k1[i];
        }
        double[] k2 = f(time + half, y2);
        double[] y3 = new double[y.Length];
        for (int i = 0; i < y.Length; i++)
        {
            y3[i] = y[i] + half * k2[i];
        }
        double[] k3 = f(time + half, y3);
        double[] y4 = new double[y.Length];
        for (int i = 0; i < y.Length; i++)
        {
            y4[i] = y[i] + dt * k3[i];
        }
        double[] k4 = f(time + dt, y4);
        double[] next = new double[y.Length];
        for (int i = 0; i < y.Length; i++)
        {
            next[i] = y[i] + dt * k1[i] / 6 + dt * k2[i] / 3 + dt * k3[i] / 3 + dt * k4[i] / 6;
        }
        return next;
    }

    public Trajectory<double[]> Run(StepMethod step, RateFunction f, double[] start, double dt, int steps)
    {
        Trajectory<double[]> run = new Trajectory<double[]>();
        double[] y = start;
        double time = 0;
        int done = 0;
        run.Add(time, y);
        while (done < steps)
        {
            y = step(f, time, y, dt);
            time = time + dt;
            run.Add(time, y);
            done++;
        }
        return run;
    }

    public double ObservedOrder(double error, double errorAtHalfStep)
    {
        double difference = Math.Log10(error) - Math.Log10(errorAtHalfStep);
        return difference / Math.Log10(2);
    }
}
