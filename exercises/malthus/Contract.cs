namespace PopLab;

/// <summary>What was counted in a population during a spell too short for its size to change much.</summary>
/// <param name="Population">The size of the population.</param>
/// <param name="Births">The number born during the spell.</param>
/// <param name="Deaths">The number that died during the spell.</param>
/// <param name="Years">The length of the spell.</param>
public sealed record MalthusCensus(double Population, double Births, double Deaths, double Years);

/// <summary>Reasons that one might give for f(0) = 0 in a growth law N' = f(N) = N g(N).</summary>
public enum MalthusReason
{
    GrowthPerHeadIsAlwaysZeroThere,
    EveryNewbornNeedsAParent,
    TheFoodHasRunOut,
    SmallPopulationsAlwaysShrink,
}

/// <summary>Things that one might add to a model of growth.</summary>
public enum MalthusAddition
{
    Crowding,
    Disease,
    Immigration,
    Predators,
}

/// <summary>Growth and decay at a fixed rate per head.</summary>
public interface IMalthus
{
    /// <summary>r, the growth per head and per year that the counts of <paramref name="census"/> show.</summary>
    double GrowthPerHead(MalthusCensus census);

    /// <summary>N', the growth of the whole population when its size is <paramref name="n"/>.</summary>
    double Rate(double n, double r);

    /// <summary>A run with Euler's method. <paramref name="integrator"/> has the loop ready: see the handout.</summary>
    Trajectory<double> Simulate(double start, double r, double dt, int steps, IIntegrator integrator);

    /// <summary>The exact population at <paramref name="time"/>, when it was <paramref name="start"/> at time 0.</summary>
    double Exact(double start, double r, double time);

    /// <summary>How long a growing population takes to double. <paramref name="r"/> is positive.</summary>
    double DoublingTime(double r);

    /// <summary>How long a shrinking population takes to halve. <paramref name="r"/> is negative.</summary>
    double HalvingTime(double r);

    /// <summary>Quiz: why is f(0) = 0 in any growth law N' = f(N) = N g(N)?</summary>
    MalthusReason WhyNoGrowthAtZero { get; }

    /// <summary>Quiz: which addition to a model would make f(0) positive?</summary>
    MalthusAddition WhatGivesGrowthAtZero { get; }
}
