namespace PopLab;

/// <summary>The constants of N' = rN(1 - N/K) - C.</summary>
/// <param name="R">Growth per head while the population is small.</param>
/// <param name="K">The carrying capacity.</param>
/// <param name="Harvest">C, the number taken per unit of time.</param>
public sealed record HarvestingConstants(double R, double K, double Harvest);

/// <summary>A logistic population from which a fixed quota is taken.</summary>
public interface IHarvesting
{
    /// <summary>N' when the population is <paramref name="n"/>: the plain equation, even at 0.</summary>
    double Rate(double n, HarvestingConstants c);

    /// <summary>A run with Euler's method, in which a population that reaches 0 stays there.</summary>
    Trajectory<double> Simulate(double start, HarvestingConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>The largest harvest that a population with this r and K can bear for ever.</summary>
    double LargestHarvest(double r, double k);

    /// <summary>Every size at which the rate is zero, each with its stability, in any order. The list may be empty.</summary>
    List<Equilibrium<double>> Equilibria(HarvestingConstants c);

    /// <summary>The size below which the population is doomed. The harvest is less than the largest sustainable one.</summary>
    double CriticalLimit(HarvestingConstants c);

    /// <summary>Whether a population that begins at <paramref name="start"/> lasts for ever. The harvest may be of any size.</summary>
    bool Survives(double start, HarvestingConstants c);
}
