namespace PopLab.Solutions;

public class AdriaticFishery : IAdriaticFishery
{
    public PredatorPrey Rates(PredatorPrey now, AdriaticConstants c, double effort) => new(
        Prey: c.A * now.Prey - c.B * now.Prey * now.Predators - effort * now.Prey,
        Predators: -c.C * now.Predators + c.D * now.Prey * now.Predators - effort * now.Predators);

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, AdriaticConstants c, double effort, double dt, int steps, IIntegrator integrator) =>
        integrator.RungeKutta4(now => Rates(now, c, effort), start, dt, steps);

    public PredatorPrey CycleMeans(Trajectory<PredatorPrey> run)
    {
        var first = PeakAfter(run, 0);
        var second = PeakAfter(run, first);
        var cycle = run.Take(first..second).ToList();
        return new(cycle.Average(row => row.State.Prey), cycle.Average(row => row.State.Predators));
    }

    public PredatorPrey PredictedMeans(AdriaticConstants c, double effort) => new(Prey: (c.C + effort) / c.D, Predators: (c.A - effort) / c.B);

    public double SharkShare(AdriaticConstants c, double effort)
    {
        var means = PredictedMeans(c, effort);
        return means.Predators / (means.Prey + means.Predators);
    }

    public double EffortLimit(AdriaticConstants c) => c.A;

    public Trend PreyWithLessFishing => Trend.Falls;

    public Trend SharksWithLessFishing => Trend.Rises;

    private static int PeakAfter(Trajectory<PredatorPrey> run, int row)
    {
        var i = row + 1;
        while (run[i].State.Prey <= run[i - 1].State.Prey || run[i].State.Prey <= run[i + 1].State.Prey)
        {
            i++;
        }

        return i;
    }
}
