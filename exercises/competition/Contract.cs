namespace PopLab;

/// <summary>The sizes of two competing populations, or their two rates of change.</summary>
public sealed record Competitors(double Species1, double Species2);

/// <summary>The constants of Lotka and Volterra's competition.</summary>
/// <param name="Alpha">How many of species 1 one member of species 2 counts as.</param>
/// <param name="Beta">How many of species 2 one member of species 1 counts as.</param>
public sealed record CompetitionConstants(double R1, double R2, double K1, double K2, double Alpha, double Beta);

/// <summary>Where an isocline meets the axis of species 1, and where it meets that of species 2.</summary>
public sealed record Intercepts(double OnAxis1, double OnAxis2);

/// <summary>Which way each of two competitors is moving.</summary>
public sealed record CompetitionFlow(Trend Species1, Trend Species2);

/// <summary>How a contest between two species ends.</summary>
public enum CompetitionOutcome
{
    Coexistence,
    Species1Wins,
    Species2Wins,
    StartDecides,
}

/// <summary>Two species that crowd each other as well as themselves.</summary>
public interface ICompetition
{
    /// <summary>How fast each population changes at the state <paramref name="now"/>.</summary>
    Competitors Rates(Competitors now, CompetitionConstants c);

    /// <summary>A run with Euler's method, for which <paramref name="integrator"/> has the loop ready.</summary>
    Trajectory<Competitors> Simulate(Competitors start, CompetitionConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>Where the sloping line on which species 1 does not change meets the two axes.</summary>
    Intercepts Species1Intercepts(CompetitionConstants c);

    /// <summary>Where the sloping line on which species 2 does not change meets the two axes.</summary>
    Intercepts Species2Intercepts(CompetitionConstants c);

    /// <summary>Points along the sloping line on which species 1 does not change, from one axis to the other. Two are enough.</summary>
    List<Competitors> Species1Isocline(CompetitionConstants c);

    /// <summary>Points along the sloping line on which species 2 does not change, from one axis to the other.</summary>
    List<Competitors> Species2Isocline(CompetitionConstants c);

    /// <summary>Whether each population rises, falls, or (when its rate is zero) stays the same at the state <paramref name="now"/>.</summary>
    CompetitionFlow FlowAt(Competitors now, CompetitionConstants c);

    /// <summary>Every equilibrium without a negative population, each with its stability, in any order.</summary>
    List<Equilibrium<Competitors>> Equilibria(CompetitionConstants c);

    /// <summary>How the contest ends, when both species are there at the start.</summary>
    CompetitionOutcome Classify(CompetitionConstants c);

    /// <summary>Six positive constants of your own choice that lead to <paramref name="outcome"/>, which is never Coexistence.</summary>
    CompetitionConstants ConstantsFor(CompetitionOutcome outcome);
}
