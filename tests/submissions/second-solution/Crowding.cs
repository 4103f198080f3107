// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class Crowding : ICrowding
{
    public double BirthsPerHead(double n, CrowdingConstants c)
    {
        return c.B0 - n * c.Beta;
    }

    public double DeathsPerHead(double n, CrowdingConstants c)
    {
        return c.D0 + n * c.Delta;
    }

    public double Rate(double n, CrowdingConstants c)
    {
        return c.B0 * n - c.D0 * n - c.Beta * Math.Pow(n, 2) - c.Delta * Math.Pow(n, 2);
    }

    public Trajectory<double> Simulate(double start, CrowdingConstants c, double dt, int steps, IIntegrator integrator)
    {
        Trajectory<double> run = new Trajectory<double>();
        double n = start;
        double time = 0;
        run.Add(time, n);
        for (int i = 1; i <= steps; i++)
        {
            double first = Rate(n, c);
            double second = Rate(n + dt * first, c);
            n = n + dt * first / 2 + dt * second / 2;
            time = time + dt;
            run.Add(time, n);
        }
        return run;
    }

    public double IntrinsicRate(CrowdingConstants c)
    {
        return c.B0 - c.D0;
    }

    public double Capacity(CrowdingConstants c)
    {
        return IntrinsicRate(c) / (c.Beta + c.Delta);
    }

    public double Exact(double start, CrowdingConstants c, double time)
    {
        double k = Capacity(c);
        double fade = Math.Pow(Math.E, -IntrinsicRate(c) * time);
        return start * k / (start + k * fade - start * fade);
    }

    public double BirthsAtCapacity(CrowdingConstants c)
    {
        double k = Capacity(c);
        return k * DeathsPerHead(k, c);
    }

    public Trend PineDeaths
    {
        get
        {
            return Trend.Rises;
        }
    }

    public Trend SeedsPerPlant
    {
        get
        {
            return Trend.Falls;
        }
    }

    public Trend BluegillWeight
    {
        get
        {
            return Trend.Falls;
        }
    }

    public Trend DucklingGrowth
    {
        get
        {
            return Trend.Falls;
        }
    }
}
