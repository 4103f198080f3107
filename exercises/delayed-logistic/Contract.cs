namespace PopLab;

/// <summary>The constants of logistic growth in whole steps.</summary>
/// <param name="R">Growth per head and per step while the population is small.</param>
/// <param name="K">The carrying capacity.</param>
public sealed record DelayedLogisticConstants(double R, double K);

/// <summary>The highest point of a run.</summary>
public sealed record DelayedLogisticPeak(double Time, double Population);

/// <summary>Logistic growth that answers to the population of some steps ago.</summary>
public interface IDelayedLogistic
{
    /// <summary>A run in which crowding is felt <paramref name="lag"/> steps late. It has <paramref name="steps"/> + 1 rows, at times 0, 1, 2 and so on.</summary>
    Trajectory<double> WithCrowdingLag(double start, DelayedLogisticConstants c, int lag, int steps);

    /// <summary>A run in which the parents are those who were alive <paramref name="lag"/> steps ago.</summary>
    Trajectory<double> WithMaturationLag(double start, DelayedLogisticConstants c, int lag, int steps);

    /// <summary>A run with both lags, which may differ.</summary>
    Trajectory<double> WithBothLags(double start, DelayedLogisticConstants c, int crowdingLag, int maturationLag, int steps);

    /// <summary>The largest population in <paramref name="run"/> and its time; the earliest, if several rows share it.</summary>
    DelayedLogisticPeak PeakOf(Trajectory<double> run);

    /// <summary>Quiz: what does the peak do as the crowding lag gets longer?</summary>
    Trend PeakWithLongerLag { get; }

    /// <summary>Quiz: the shortest crowding lag with which the classic run reaches exactly 0 within its 50 steps.</summary>
    int ShortestFatalLag { get; }
}
