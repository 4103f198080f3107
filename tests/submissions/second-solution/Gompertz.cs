// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class Gompertz : IGompertz
{
    public double TimeFormRate(double time, double n, GompertzConstants c)
    {
        return c.Lambda * n / Math.Pow(Math.E, c.Alpha * time);
    }

    public GompertzPair PairFormRates(GompertzPair now, double alpha)
    {
        double growth = now.N * now.Gamma;
        double fading = -now.Gamma * alpha;
        return new GompertzPair(growth, fading);
    }

    public double SizeFormPerHead(double n, double kappa)
    {
        return kappa * Math.Log(1 / n);
    }

    public Trajectory<double> SimulateTimeForm(double start, GompertzConstants c, double dt, int steps, IIntegrator integrator)
    {
        Trajectory<double> run = new Trajectory<double>();
        double n = start;
        double time = 0;
        run.Add(time, n);
        for (int i = 1; i <= steps; i++)
        {
            double k1 = dt * TimeFormRate(time, n, c);
            double k2 = dt * TimeFormRate(time + dt / 2, n + k1 / 2, c);
            double k3 = dt * TimeFormRate(time + dt / 2, n + k2 / 2, c);
            double k4 = dt * TimeFormRate(time + dt, n + k3, c);
            n = n + k1 / 6 + k2 / 3 + k3 / 3 + k4 / 6;
            time = time + dt;
            run.Add(time, n);
        }
        return run;
    }

    public Trajectory<GompertzPair> SimulatePairForm(GompertzPair start, double alpha, double dt, int steps, IIntegrator integrator)
    {
        return integrator.RungeKutta4(now => PairFormRates(now, alpha), start, dt, steps);
    }

    public Trajectory<double> SimulateSizeForm(double start, double kappa, double dt, int steps, IIntegrator integrator)
    {
        return integrator.RungeKutta4(n => n * SizeFormPerHead(n, kappa), start, dt, steps);
    }

    public double Exact(double start, GompertzConstants c, double time)
    {
        double ratio = c.Lambda / c.Alpha;
        return start * Math.Exp(ratio - ratio * Math.Exp(-c.Alpha * time));
    }

    public double Limit(double start, GompertzConstants c)
    {
        return start * Math.Pow(Math.E, c.Lambda / c.Alpha);
    }

    public GompertzConstants MatchingConstants(double start, double kappa)
    {
        double lambda = SizeFormPerHead(start, kappa);
        return new GompertzConstants(lambda, kappa);
    }

    public double ShareAtFastestGrowth
    {
        get
        {
            return 0.37;
        }
    }
}
