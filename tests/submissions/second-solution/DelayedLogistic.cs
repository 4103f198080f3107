// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class DelayedLogistic : IDelayedLogistic
{
    public Trajectory<double> WithCrowdingLag(double start, DelayedLogisticConstants c, int lag, int steps)
    {
        return WithBothLags(start, c, lag, 0, steps);
    }

    public Trajectory<double> WithMaturationLag(double start, DelayedLogisticConstants c, int lag, int steps)
    {
        return WithBothLags(start, c, 0, lag, steps);
    }

    public Trajectory<double> WithBothLags(double start, DelayedLogisticConstants c, int crowdingLag, int maturationLag, int steps)
    {
        double[] n = new double[steps + 1];
        n[0] = start;
        for (int t = 0; t < steps; t++)
        {
            double crowd = start;
            if (t >= crowdingLag)
            {
                crowd = n[t - crowdingLag];
            }

            double parents = start;
            if (t >= maturationLag)
            {
                parents = n[t - maturationLag];
            }

            n[t + 1] = n[t] + c.R * parents - c.R * parents * crowd / c.K;
            if (n[t + 1] < 0)
            {
                n[t + 1] = 0;
            }
        }
        Trajectory<double> run = new Trajectory<double>();
        for (int t = 0; t <= steps; t++)
        {
            run.Add(t, n[t]);
        }
        return run;
    }

    public DelayedLogisticPeak PeakOf(Trajectory<double> run)
    {
        double bestTime = 0;
        double bestSize = 0;
        for (int i = 0; i < run.Count; i++)
        {
            if (run[i].State > bestSize)
            {
                bestSize = run[i].State;
                bestTime = run[i].Time;
            }
        }
        return new DelayedLogisticPeak(bestTime, bestSize);
    }

    public Trend PeakWithLongerLag
    {
        get
        {
            return Trend.Rises;
        }
    }

    public int ShortestFatalLag
    {
        get
        {
            DelayedLogisticConstants c = new DelayedLogisticConstants(0.5, 1000);
            int lag = 0;
            while (WithCrowdingLag(2, c, lag, 50)[50].State > 0)
            {
                lag++;
            }
            return lag;
        }
    }
}
