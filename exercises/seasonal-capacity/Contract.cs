namespace PopLab;

/// <summary>The constants of logistic growth under a capacity that follows the seasons.</summary>
/// <param name="R">Growth per head and per week while the population is small.</param>
/// <param name="Lowest">C, the capacity at the turn of the year.</param>
/// <param name="Slope">k, by how much the capacity rises or falls in a week.</param>
public sealed record SeasonalCapacityConstants(double R, double Lowest, double Slope);

/// <summary>The highest point of a run.</summary>
public sealed record SeasonalCapacityPeak(double Week, double Population);

/// <summary>When the population peaks, compared with the capacity.</summary>
public enum SeasonalCapacityTiming
{
    Earlier,
    InTheSameWeek,
    Later,
}

/// <summary>A population that chases a carrying capacity which rises and falls every year.</summary>
public interface ISeasonalCapacity
{
    /// <summary>K at <paramref name="time"/>, which is in weeks, need not be whole, and may lie in any year.</summary>
    double Capacity(double time, SeasonalCapacityConstants c);

    /// <summary>The largest value that the capacity takes.</summary>
    double HighestCapacity(SeasonalCapacityConstants c);

    /// <summary>N' at <paramref name="time"/>, when the population is <paramref name="n"/>.</summary>
    double Rate(double time, double n, SeasonalCapacityConstants c);

    /// <summary>A run with Euler's method, for which <paramref name="integrator"/> has the loop ready.</summary>
    Trajectory<double> Simulate(double start, SeasonalCapacityConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>The time and population of the highest row of <paramref name="run"/>.</summary>
    SeasonalCapacityPeak PeakOf(Trajectory<double> run);

    /// <summary>Quiz: in each year, when does the population peak, compared with the capacity?</summary>
    SeasonalCapacityTiming WhenThePopulationPeaks { get; }

    /// <summary>Quiz: what does the gap in time between the two peaks do when r is made larger?</summary>
    Trend GapWithFasterGrowth { get; }
}
