namespace PopLab.Solutions;

public class SeasonalCapacity : ISeasonalCapacity
{
    public double Capacity(double time, SeasonalCapacityConstants c)
    {
        var week = time % 52;
        var season = Math.Min(week, 52 - week);
        return c.Lowest + c.Slope * season;
    }

    public double HighestCapacity(SeasonalCapacityConstants c) => Capacity(26, c);

    public double Rate(double time, double n, SeasonalCapacityConstants c) => c.R * n * (1 - n / Capacity(time, c));

    public Trajectory<double> Simulate(double start, SeasonalCapacityConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.Euler((time, n) => Rate(time, n, c), start, dt, steps);

    public SeasonalCapacityPeak PeakOf(Trajectory<double> run)
    {
        var highest = run.OrderByDescending(row => row.State).First();
        return new(Week: highest.Time, Population: highest.State);
    }

    public SeasonalCapacityTiming WhenThePopulationPeaks => SeasonalCapacityTiming.Later;

    public Trend GapWithFasterGrowth => Trend.Falls;
}
