namespace PopLab;

/// <summary>The five constants of a predator and its logistic prey, counted once a day.</summary>
/// <param name="R">Daily growth per prey, without crowding or predators.</param>
/// <param name="K">The prey's carrying capacity.</param>
/// <param name="B">Daily kills, per prey and per predator.</param>
/// <param name="S">The share of the predators that die each day.</param>
/// <param name="C">Kills per offspring: how many prey it takes to raise one predator.</param>
public sealed record DailyPreyConstants(double R, double K, double B, double S, double C);

/// <summary>What becomes of a predator and its prey in the day-by-day model.</summary>
public enum DailyPreyFate
{
    OscillationsGrow,
    Settles,
    PredatorsStarve,
}

/// <summary>What a change to the patch does to the two populations at equilibrium.</summary>
public sealed record DailyPreyEffect(Trend Prey, Trend Predators);

/// <summary>A predator and its logistic prey, a day at a time.</summary>
public interface IDiscreteLogisticPrey
{
    /// <summary>Tomorrow's populations, neither of them below zero.</summary>
    PredatorPrey NextDay(PredatorPrey today, DailyPreyConstants c);

    /// <summary>A run with days + 1 rows: one for the start, on day 0, and one for each day after it.</summary>
    Trajectory<PredatorPrey> Simulate(PredatorPrey start, DailyPreyConstants c, int days);

    /// <summary>The first day of <paramref name="run"/> on which either population is under 10, or -1 if there is none.</summary>
    int DayOfExtinction(Trajectory<PredatorPrey> run);

    /// <summary>The state with both species that is the same tomorrow. The constants allow one.</summary>
    PredatorPrey InnerEquilibrium(DailyPreyConstants c);

    /// <summary>What becomes of a run that starts with both species.</summary>
    DailyPreyFate Classify(DailyPreyConstants c);

    /// <summary>Quiz: what a larger K does to the inner equilibrium.</summary>
    DailyPreyEffect EffectOfLargerK { get; }

    /// <summary>Quiz: what a larger r does to the inner equilibrium.</summary>
    DailyPreyEffect EffectOfLargerR { get; }
}
