namespace PopLab;

/// <summary>The constants of N' = rN - gNP and P' = hNP - mP, for a pest and its natural enemy.</summary>
public sealed record PesticideConstants(double R, double G, double M, double H);

/// <summary>One spraying: the row of the run at which it happens, and the share of the prey that survives it.</summary>
public sealed record PesticideSpray(int Row, double Survival);

/// <summary>The fewest and the most prey in a stretch of a run.</summary>
public sealed record PesticideSwing(double Lowest, double Highest);

/// <summary>A pest, its natural enemy, and one dose of pesticide.</summary>
public interface IPesticide
{
    /// <summary>How fast each population changes at the state <paramref name="now"/>, without any spraying.</summary>
    PredatorPrey Rates(PredatorPrey now, PesticideConstants c);

    /// <summary>A run with Heun's method and no spraying.</summary>
    Trajectory<PredatorPrey> Simulate(PredatorPrey start, PesticideConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>The times of the rows that have more prey than both the row before and the row after. The first and last rows never count.</summary>
    List<double> PeakTimes(Trajectory<PredatorPrey> run);

    /// <summary>The times of the rows that have fewer prey than both the row before and the row after. The first and last rows never count.</summary>
    List<double> TroughTimes(Trajectory<PredatorPrey> run);

    /// <summary>When the prey of the classic run are at the peak that opens their second cycle, to within 1 time unit.</summary>
    double SecondCyclePeak { get; }

    /// <summary>When the prey of the classic run are at the trough of their second cycle, to within 1 time unit.</summary>
    double SecondCycleTrough { get; }

    /// <summary>A run with Heun's method and one spraying. It has steps + 1 rows, and the spray's own row holds what is left after it.</summary>
    Trajectory<PredatorPrey> SimulateSprayed(PredatorPrey start, PesticideConstants c, PesticideSpray spray, double dt, int steps, IIntegrator integrator);

    /// <summary>The fewest and the most prey from row <paramref name="firstRow"/> to the last row, both included.</summary>
    PesticideSwing SwingFrom(Trajectory<PredatorPrey> run, int firstRow);

    /// <summary>Quiz: what does the classic spray at a peak do to the height of later outbreaks?</summary>
    Trend OutbreaksAfterPeakSpray { get; }

    /// <summary>Quiz: what does the classic spray at a trough do to the height of later outbreaks?</summary>
    Trend OutbreaksAfterTroughSpray { get; }
}
