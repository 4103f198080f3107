// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class Logistic : ILogistic
{
    public double Rate(double n, LogisticConstants c)
    {
        return c.R * n - c.R * Math.Pow(n, 2) / c.K;
    }

    public double RatePerHead(double n, LogisticConstants c)
    {
        double rate = Rate(n, c);
        return rate / n;
    }

    public Trajectory<double> Simulate(double start, LogisticConstants c, double dt, int steps, IIntegrator integrator)
    {
        Trajectory<double> run = new Trajectory<double>();
        double n = start;
        double time = 0;
        run.Add(time, n);
        for (int i = 1; i <= steps; i++)
        {
            n = n + dt * Rate(n, c);
            time = time + dt;
            run.Add(time, n);
        }
        return run;
    }

    public double Exact(double start, LogisticConstants c, double time)
    {
        double growth = Math.Pow(Math.E, c.R * time);
        double top = c.K * start * growth;
        double bottom = c.K + start * growth - start;
        return top / bottom;
    }

    public List<Equilibrium<double>> Equilibria(LogisticConstants c)
    {
        List<Equilibrium<double>> list = new List<Equilibrium<double>>();
        list.Add(new Equilibrium<double>(c.K, Stability.Stable));
        list.Add(new Equilibrium<double>(0, Stability.Unstable));
        return list;
    }

    public GrowthPeak FastestGrowth(LogisticConstants c)
    {
        double size = 0.5 * c.K;
        return new GrowthPeak(size, Rate(size, c));
    }

    public QuadraticForm ToQuadratic(LogisticConstants c)
    {
        return new QuadraticForm(c.R, c.R / c.K);
    }

    public LogisticConstants FromQuadratic(QuadraticForm form)
    {
        return new LogisticConstants(form.A, form.A / form.B);
    }

    public ProductForm ToProduct(LogisticConstants c)
    {
        return new ProductForm(c.R / c.K, c.K);
    }

    public LogisticConstants FromProduct(ProductForm form)
    {
        return new LogisticConstants(form.C * form.L, form.L);
    }
}
