// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class Harvesting : IHarvesting
{
    public double Rate(double n, HarvestingConstants c)
    {
        return c.R * n - c.R * Math.Pow(n, 2) / c.K - c.Harvest;
    }

    public Trajectory<double> Simulate(double start, HarvestingConstants c, double dt, int steps, IIntegrator integrator)
    {
        Trajectory<double> run = new Trajectory<double>();
        double n = start;
        double time = 0;
        run.Add(time, n);
        for (int i = 1; i <= steps; i++)
        {
            if (n > 0)
            {
                n = n + Rate(n, c) * dt;
            }

            if (n < 0)
            {
                n = 0;
            }

            time = time + dt;
            run.Add(time, n);
        }
        return run;
    }

    public double LargestHarvest(double r, double k)
    {
        return 0.25 * r * k;
    }

    public List<Equilibrium<double>> Equilibria(HarvestingConstants c)
    {
        List<Equilibrium<double>> list = new List<Equilibrium<double>>();
        double a = -c.R / c.K;
        double discriminant = Math.Pow(c.R, 2) + 4 * a * c.Harvest;
        if (discriminant > 0)
        {
            double root = Math.Pow(discriminant, 0.5);
            list.Add(new Equilibrium<double>((-c.R - root) / (2 * a), Stability.Stable));
            list.Add(new Equilibrium<double>((-c.R + root) / (2 * a), Stability.Unstable));
        }
        return list;
    }

    public double CriticalLimit(HarvestingConstants c)
    {
        double low = 0;
        double high = c.K / 2;
        for (int i = 0; i < 60; i++)
        {
            double middle = (low + high) / 2;
            if (Rate(middle, c) < 0)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    public bool Survives(double start, HarvestingConstants c)
    {
        if (c.Harvest > LargestHarvest(c.R, c.K))
        {
            return false;
        }
        else if (start < CriticalLimit(c))
        {
            return false;
        }
        else
        {
            return true;
        }
    }
}
