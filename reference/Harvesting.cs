namespace PopLab.Solutions;

public class Harvesting : IHarvesting
{
    public double Rate(double n, HarvestingConstants c) => c.R * n * (1 - n / c.K) - c.Harvest;

    public Trajectory<double> Simulate(double start, HarvestingConstants c, double dt, int steps, IIntegrator integrator)
    {
        // Below zero the rate is negative, so a run that gets there never comes back: it is enough to raise those rows to 0.
        var run = new Trajectory<double>();
        foreach (var row in integrator.Euler(n => Rate(n, c), start, dt, steps))
        {
            run.Add(row.Time, Math.Max(0, row.State));
        }

        return run;
    }

    public double LargestHarvest(double r, double k) => r * k / 4;

    public List<Equilibrium<double>> Equilibria(HarvestingConstants c)
    {
        if (!IsSustainable(c))
        {
            return [];
        }

        return [new(CriticalLimit(c), Stability.Unstable), new(c.K - CriticalLimit(c), Stability.Stable)];
    }

    public double CriticalLimit(HarvestingConstants c) => c.K / 2 * (1 - Math.Sqrt(1 - c.Harvest / LargestHarvest(c.R, c.K)));

    public bool Survives(double start, HarvestingConstants c) => IsSustainable(c) && start > CriticalLimit(c);

    private bool IsSustainable(HarvestingConstants c) => c.Harvest < LargestHarvest(c.R, c.K);
}
