// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class SeasonalCapacity : ISeasonalCapacity
{
    public double Capacity(double time, SeasonalCapacityConstants c)
    {
        double week = time;
        while (week >= 52)
        {
            week = week - 52;
        }
        if (week <= 26)
        {
            return c.Lowest + c.Slope * week;
        }
        else
        {
            return c.Lowest + 52 * c.Slope - c.Slope * week;
        }
    }

    public double HighestCapacity(SeasonalCapacityConstants c)
    {
        return Capacity(26, c);
    }

    public double Rate(double time, double n, SeasonalCapacityConstants c)
    {
        double k = Capacity(time, c);
        return c.R * n - c.R * Math.Pow(n, 2) / k;
    }

    public Trajectory<double> Simulate(double start, SeasonalCapacityConstants c, double dt, int steps, IIntegrator integrator)
    {
        Trajectory<double> run = new Trajectory<double>();
        double n = start;
        double time = 0;
        run.Add(time, n);
        for (int i = 1; i <= steps; i++)
        {
            n = n + dt * Rate(time, n, c);
            time = time + dt;
            run.Add(time, n);
        }
        return run;
    }

    public SeasonalCapacityPeak PeakOf(Trajectory<double> run)
    {
        double bestTime = 0;
        double bestSize = 0;
        for (int i = 0; i < run.Count; i++)
        {
            if (run[i].State > bestSize)
            {
                bestSize = run[i].State;
                bestTime = run[i].Time;
            }
        }
        return new SeasonalCapacityPeak(bestTime, bestSize);
    }

    public SeasonalCapacityTiming WhenThePopulationPeaks
    {
        get
        {
            return SeasonalCapacityTiming.Later;
        }
    }

    public Trend GapWithFasterGrowth
    {
        get
        {
            return Trend.Falls;
        }
    }
}
