namespace PopLab;

/// <summary>The constants of N' = rN(1 - N/K).</summary>
/// <param name="R">Growth per head while the population is small.</param>
/// <param name="K">The carrying capacity.</param>
public sealed record LogisticConstants(double R, double K);

/// <summary>The same law written as N' = aN - bN².</summary>
public sealed record QuadraticForm(double A, double B);

/// <summary>The same law written as N' = cN(L - N).</summary>
public sealed record ProductForm(double C, double L);

/// <summary>The top of the curve of N' over N.</summary>
public sealed record GrowthPeak(double Population, double Rate);

/// <summary>Growth that slows as a population fills its habitat.</summary>
public interface ILogistic
{
    /// <summary>N', the growth of the whole population when its size is <paramref name="n"/>.</summary>
    double Rate(double n, LogisticConstants c);

    /// <summary>N'/N, the growth per head.</summary>
    double RatePerHead(double n, LogisticConstants c);

    /// <summary>A run with Euler's method. <paramref name="integrator"/> has the loop ready: see the handout.</summary>
    Trajectory<double> Simulate(double start, LogisticConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>The exact population at <paramref name="time"/>, when it was <paramref name="start"/> at time 0.</summary>
    double Exact(double start, LogisticConstants c, double time);

    /// <summary>Every size at which the population does not change, each with its stability, in any order.</summary>
    List<Equilibrium<double>> Equilibria(LogisticConstants c);

    /// <summary>The size at which the whole population grows fastest, and N' there.</summary>
    GrowthPeak FastestGrowth(LogisticConstants c);

    /// <summary>The a and b that give the same growth as r and K.</summary>
    QuadraticForm ToQuadratic(LogisticConstants c);

    /// <summary>The r and K that give the same growth as a and b.</summary>
    LogisticConstants FromQuadratic(QuadraticForm form);

    /// <summary>The c and L that give the same growth as r and K.</summary>
    ProductForm ToProduct(LogisticConstants c);

    /// <summary>The r and K that give the same growth as c and L.</summary>
    LogisticConstants FromProduct(ProductForm form);
}
