namespace PopLab.Solutions;

// A capacity that follows the seasons
// The handout is exercises/seasonal-capacity/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class SeasonalCapacity : ISeasonalCapacity
{
    // K at time, which is in weeks, need not be whole, and may lie in any year.
    public double Capacity(double time, SeasonalCapacityConstants c)
    {
        throw new NotImplementedException();
    }

    // The largest value that the capacity takes.
    public double HighestCapacity(SeasonalCapacityConstants c)
    {
        throw new NotImplementedException();
    }

    // N' at time, when the population is n.
    public double Rate(double time, double n, SeasonalCapacityConstants c)
    {
        throw new NotImplementedException();
    }

    // A run with Euler's method, for which integrator has the loop ready.
    public Trajectory<double> Simulate(double start, SeasonalCapacityConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The time and population of the highest row of run.
    public SeasonalCapacityPeak PeakOf(Trajectory<double> run)
    {
        throw new NotImplementedException();
    }

    // Quiz: in each year, when does the population peak, compared with the capacity?
    public SeasonalCapacityTiming WhenThePopulationPeaks => throw new NotImplementedException();

    // Quiz: what does the gap in time between the two peaks do when r is made larger?
    public Trend GapWithFasterGrowth => throw new NotImplementedException();
}
