// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class AdriaticFishery : IAdriaticFishery
{
    public PredatorPrey Rates(PredatorPrey now, AdriaticConstants c, double effort)
    {
        var (x, y) = PredictedMeans(c, effort);
        return new(c.B * now.Prey * (y - now.Predators), c.D * now.Predators * (now.Prey - x));
    }

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, AdriaticConstants c, double effort, double dt, int steps, IIntegrator integrator) =>
        integrator.RungeKutta4((_, s) => Rates(s, c with { A = c.A - effort, C = c.C + effort }, 0), start, dt, steps);

    public PredatorPrey CycleMeans(Trajectory<PredatorPrey> run)
    {
        var states = run.Select(row => row.State).ToArray();
        var peaks = Enumerable.Range(1, states.Length - 2).Where(i => states[i].Prey > Math.Max(states[i - 1].Prey, states[i + 1].Prey)).Take(2).ToArray();
        var cycle = states[peaks[0]..peaks[1]];
        return new(cycle.Sum(s => s.Prey / cycle.Length), cycle.Average(s => s.Predators));
    }

    public PredatorPrey PredictedMeans(AdriaticConstants c, double effort) => new(c.C / c.D + effort / c.D, c.A / c.B - effort / c.B);

    public double SharkShare(AdriaticConstants c, double effort) => 1 / (1 + c.B * (c.C + effort) / (c.D * (c.A - effort)));

    public double EffortLimit(AdriaticConstants c) => PredictedMeans(c, 0).Predators * c.B;

    public Trend PreyWithLessFishing => Trend.Falls;

    public Trend SharksWithLessFishing => Trend.Rises;
}
