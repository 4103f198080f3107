namespace PopLab;

/// <summary>A number for each species: a population, a rate or a capacity.</summary>
public sealed record SharkCounts(double Whitetips, double Blacktips);

/// <summary>The constants of W' = aW - bBW and B' = cB - dBW.</summary>
/// <param name="WhitetipBirths">a, the whitetips' birth fraction.</param>
/// <param name="WhitetipDeaths">b, the whitetips' death constant.</param>
/// <param name="BlacktipBirths">c, the blacktips' birth fraction.</param>
/// <param name="BlacktipDeaths">d, the blacktips' death constant.</param>
public sealed record SharkConstants(double WhitetipBirths, double WhitetipDeaths, double BlacktipBirths, double BlacktipDeaths);

/// <summary>A start and constants of your own choice.</summary>
public sealed record SharkScenario(SharkCounts Start, SharkConstants Constants);

/// <summary>How the two species fare in the long run.</summary>
public enum SharkEnding
{
    WhitetipsDieOut,
    BlacktipsDieOut,
    NeitherChanges,
}

/// <summary>How one constant compares in size with another.</summary>
public enum SharkConstantSize
{
    TenTimesSmallerOrMore,
    AboutTheSame,
    TenTimesLargerOrMore,
}

/// <summary>Two species of reef shark that compete for the same fish.</summary>
public interface ISharks
{
    /// <summary>Births per month of each species, when nothing limits them.</summary>
    SharkCounts Births(SharkCounts now, SharkConstants c);

    /// <summary>Deaths per month of each species, as positive numbers.</summary>
    SharkCounts Deaths(SharkCounts now, SharkConstants c);

    /// <summary>A run of births minus deaths with Euler's method.</summary>
    Trajectory<SharkCounts> Simulate(SharkCounts start, SharkConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>Every equilibrium of the model without capacities, each with its stability, in any order.</summary>
    List<Equilibrium<SharkCounts>> Equilibria(SharkConstants c);

    /// <summary>Births per month of each species, when each has a carrying capacity.</summary>
    SharkCounts LimitedBirths(SharkCounts now, SharkConstants c, SharkCounts capacity);

    /// <summary>A run of limited births minus deaths with Euler's method.</summary>
    Trajectory<SharkCounts> SimulateLimited(SharkCounts start, SharkConstants c, SharkCounts capacity, double dt, int steps, IIntegrator integrator);

    /// <summary>Every equilibrium of the model with capacities that has no negative population, each with its stability, in any order.</summary>
    List<Equilibrium<SharkCounts>> LimitedEquilibria(SharkConstants c, SharkCounts capacity);

    /// <summary>Six positive values of your own choice with which the model without capacities has this ending.</summary>
    SharkScenario ScenarioFor(SharkEnding ending);

    /// <summary>Quiz: starts and birth fractions are equal, and the blacktips have the larger death constant. How does it end?</summary>
    SharkEnding WithLargerBlacktipDeaths { get; }

    /// <summary>Quiz: how does a constant on a product of two populations usually compare with one on a single population?</summary>
    SharkConstantSize ConstantOnAProduct { get; }
}
