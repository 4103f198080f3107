namespace PopLab;

/// <summary>The constants of s' = (f + a cos pt)s - bhs and h' = gsh - dh.</summary>
/// <param name="F">The prey's mean birth fraction.</param>
/// <param name="A">How far the birth fraction swings either way.</param>
/// <param name="P">How fast it swings, in radians per month.</param>
/// <param name="B">The prey's death constant.</param>
/// <param name="G">The predators' birth fraction.</param>
/// <param name="D">The predators' death constant.</param>
public sealed record SeasonalPreyConstants(double F, double A, double P, double B, double G, double D);

/// <summary>The three constants of the birth fraction f + a cos pt.</summary>
public sealed record SeasonalPreyForcing(double F, double A, double P);

/// <summary>The natural logarithms of the two populations, or the rates of change of those logarithms.</summary>
public sealed record SeasonalPreyLogs(double LogPrey, double LogPredators);

/// <summary>Hawks and squirrels with a breeding season.</summary>
public interface ISeasonalPrey
{
    /// <summary>The prey's birth fraction at <paramref name="time"/>, in months.</summary>
    double BirthFraction(double time, SeasonalPreyConstants c);

    /// <summary>How fast each population changes at this time and state.</summary>
    PredatorPrey Rates(double time, PredatorPrey now, SeasonalPreyConstants c);

    /// <summary>A run with the Runge-Kutta method.</summary>
    Trajectory<PredatorPrey> Simulate(PredatorPrey start, SeasonalPreyConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>How fast the logarithm of each population changes. It must work even when a population is too small for a double.</summary>
    SeasonalPreyLogs LogRates(double time, SeasonalPreyLogs now, SeasonalPreyConstants c);

    /// <summary>The logarithms one whole season after <paramref name="now"/>, which is at the start of a season, by the Runge-Kutta method.</summary>
    SeasonalPreyLogs NextSeason(SeasonalPreyLogs now, SeasonalPreyConstants c, int stepsPerSeason, IIntegrator integrator);

    /// <summary>The Poincaré section: the start, then the logarithms after each season, in order.</summary>
    List<SeasonalPreyLogs> Section(SeasonalPreyLogs start, SeasonalPreyConstants c, int stepsPerSeason, int seasons, IIntegrator integrator);

    /// <summary>The largest Lyapunov exponent, per month, estimated by the handout's recipe.</summary>
    double Lyapunov(SeasonalPreyLogs start, SeasonalPreyConstants c, int stepsPerSeason, int seasons, IIntegrator integrator);

    /// <summary>Constants of your own choice that give regular motion.</summary>
    SeasonalPreyForcing RegularForcing { get; }

    /// <summary>Constants of your own choice that give chaos.</summary>
    SeasonalPreyForcing ChaoticForcing { get; }
}
