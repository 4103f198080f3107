namespace PopLab.Solutions;

public class DelayedLogistic : IDelayedLogistic
{
    public Trajectory<double> WithCrowdingLag(double start, DelayedLogisticConstants c, int lag, int steps) =>
        WithBothLags(start, c, crowdingLag: lag, maturationLag: 0, steps);

    public Trajectory<double> WithMaturationLag(double start, DelayedLogisticConstants c, int lag, int steps) =>
        WithBothLags(start, c, crowdingLag: 0, maturationLag: lag, steps);

    public Trajectory<double> WithBothLags(double start, DelayedLogisticConstants c, int crowdingLag, int maturationLag, int steps)
    {
        var run = new Trajectory<double>();
        run.Add(0, start);
        for (var t = 0; t < steps; t++)
        {
            var parents = SizeAt(run, t - maturationLag);
            var crowd = SizeAt(run, t - crowdingLag);
            var next = run[t].State + c.R * parents * (1 - crowd / c.K);
            run.Add(t + 1, Math.Max(0, next));
        }

        return run;
    }

    public DelayedLogisticPeak PeakOf(Trajectory<double> run)
    {
        var highest = run[0];
        foreach (var row in run)
        {
            if (row.State > highest.State)
            {
                highest = row;
            }
        }

        return new(highest.Time, highest.State);
    }

    public Trend PeakWithLongerLag => Trend.Rises;

    public int ShortestFatalLag => 5;

    // Before time 0 the population stood at its start.
    private static double SizeAt(Trajectory<double> run, int t) => run[Math.Max(0, t)].State;
}
