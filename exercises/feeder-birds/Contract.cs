namespace PopLab;

/// <summary>One number for the titmice and one for the other birds: their populations, their rates, or their shares of time on a perch.</summary>
public sealed record FeederFlock(double Titmice, double Others);

/// <summary>The constants of a feeder and its birds.</summary>
/// <param name="Displacement">How many of the other birds one titmouse counts as, in their queue for a perch.</param>
/// <param name="TitmouseBirths">Births per titmouse that can feed whenever it likes.</param>
/// <param name="OtherBirths">Births per other bird that can feed whenever it likes.</param>
public sealed record FeederConstants(double Perches, double Displacement, double TitmouseBirths, double TitmouseDeaths, double OtherBirths, double OtherDeaths);

/// <summary>Titmice that push other birds off the perches of a feeder.</summary>
public interface IFeederBirds
{
    /// <summary>The share of its feeding time, from 0 to 1, for which one titmouse and one other bird have a perch.</summary>
    FeederFlock PerchShares(FeederFlock now, FeederConstants c);

    /// <summary>How fast each population changes at the state <paramref name="now"/>.</summary>
    FeederFlock Rates(FeederFlock now, FeederConstants c);

    /// <summary>A run with Heun's method, for which <paramref name="integrator"/> has the loop ready.</summary>
    Trajectory<FeederFlock> Simulate(FeederFlock start, FeederConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>The populations at which a run with both kinds of bird ends up. Neither is negative.</summary>
    FeederFlock SteadyState(FeederConstants c);

    /// <summary>The displacement below which the other birds persist. It does not depend on c.Displacement.</summary>
    double CriticalDisplacement(FeederConstants c);

    /// <summary>Quiz: what more perches do to the steady number of other birds, where they persist.</summary>
    Trend OthersWithMorePerches { get; }

    /// <summary>Quiz: what more perches do to the critical displacement.</summary>
    Trend CriticalDisplacementWithMorePerches { get; }

    /// <summary>Quiz: what more titmouse births do to the critical displacement.</summary>
    Trend CriticalDisplacementWithMoreTitmouseBirths { get; }
}
