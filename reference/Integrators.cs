namespace PopLab.Solutions;

public class Integrators : IIntegrators
{
    public double[] EulerStep(RateFunction f, double time, double[] y, double dt) => Move(y, f(time, y), dt);

    public double[] HeunStep(RateFunction f, double time, double[] y, double dt)
    {
        var first = f(time, y);
        var second = f(time + dt, Move(y, first, dt));
        return Move(Move(y, first, dt / 2), second, dt / 2);
    }

    public double[] RungeKutta4Step(RateFunction f, double time, double[] y, double dt)
    {
        var k1 = f(time, y);
        var k2 = f(time + dt / 2, Move(y, k1, dt / 2));
        var k3 = f(time + dt / 2, Move(y, k2, dt / 2));
        var k4 = f(time + dt, Move(y, k3, dt));
        return [.. y.Select((value, i) => value + dt * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]) / 6)];
    }

    public Trajectory<double[]> Run(StepMethod step, RateFunction f, double[] start, double dt, int steps)
    {
        var run = new Trajectory<double[]>();
        var y = start;
        run.Add(0, y);
        for (var i = 0; i < steps; i++)
        {
            y = step(f, i * dt, y, dt);
            run.Add((i + 1) * dt, y);
        }

        return run;
    }

    public double ObservedOrder(double error, double errorAtHalfStep) => Math.Log2(error / errorAtHalfStep);

    private static double[] Move(double[] y, double[] rates, double span)
    {
        var moved = new double[y.Length];
        for (var i = 0; i < y.Length; i++)
        {
            moved[i] = y[i] + span * rates[i];
        }

        return moved;
    }
}
