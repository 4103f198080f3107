namespace PopLab.Solutions;

// Logistic growth with a delay
// The handout is exercises/delayed-logistic/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class DelayedLogistic : IDelayedLogistic
{
    // A run in which crowding is felt lag steps late. It has steps + 1 rows, at times 0, 1, 2 and so on.
    public Trajectory<double> WithCrowdingLag(double start, DelayedLogisticConstants c, int lag, int steps)
    {
        throw new NotImplementedException();
    }

    // A run in which the parents are those who were alive lag steps ago.
    public Trajectory<double> WithMaturationLag(double start, DelayedLogisticConstants c, int lag, int steps)
    {
        throw new NotImplementedException();
    }

    // A run with both lags, which may differ.
    public Trajectory<double> WithBothLags(double start, DelayedLogisticConstants c, int crowdingLag, int maturationLag, int steps)
    {
        throw new NotImplementedException();
    }

    // The largest population in run and its time; the earliest, if several rows share it.
    public DelayedLogisticPeak PeakOf(Trajectory<double> run)
    {
        throw new NotImplementedException();
    }

    // Quiz: what does the peak do as the crowding lag gets longer?
    public Trend PeakWithLongerLag => throw new NotImplementedException();

    // Quiz: the shortest crowding lag with which the classic run reaches exactly 0 within its 50 steps.
    public int ShortestFatalLag => throw new NotImplementedException();
}
