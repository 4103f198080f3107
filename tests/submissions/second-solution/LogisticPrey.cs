// Model-written, from the handout alone.
using System.Numerics;

namespace PopLab.Solutions;

public class LogisticPrey : ILogisticPrey
{
    public PredatorPrey Rates(PredatorPrey now, LogisticPreyConstants c)
    {
        var (x, y) = now;
        return new(x * (c.A / c.K * (c.K - x) - c.B * y), c.D * y * (x - c.C / c.D));
    }

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, LogisticPreyConstants c, double dt, int steps, IIntegrator integrator)
    {
        PredatorPrey Slope(PredatorPrey s) => Rates(s, c);
        return integrator.Heun(Slope, start, dt, steps);
    }

    public List<PredatorPrey> PreyIsocline(LogisticPreyConstants c) =>
        Enumerable.Range(0, 14).Select(i => c.A / c.B / 13 * i).Select(y => new PredatorPrey(c.K * (1 - c.B * y / c.A), y)).ToList();

    public List<PredatorPrey> PredatorIsocline(LogisticPreyConstants c, PredatorPrey corner) =>
        new[] { 1.5, 0.3, 0 }.Select(share => new PredatorPrey(c.C / c.D, share * corner.Predators)).ToList();

    public List<Equilibrium<PredatorPrey>> Equilibria(LogisticPreyConstants c) =>
        new (PredatorPrey State, Stability Label)[]
        {
            (Inner(c), Stability.Stable),
            (new(c.K, 0), Inner(c).Predators > 0 ? Stability.Saddle : Stability.Stable),
            (new(0, 0), Stability.Saddle),
        }.Where(e => e.State.Predators >= 0).Select(e => new Equilibrium<PredatorPrey>(e.State, e.Label)).ToList();

    public LogisticPreySlopes InnerSlopes(LogisticPreyConstants c)
    {
        var (x, y) = Inner(c);
        var (xx, xy, yx, yy) = (c.A - 2 * c.A * x / c.K - c.B * y, -c.B * x, c.D * y, c.D * x - c.C);
        return new(xx + yy, xx * yy - xy * yx);
    }

    public LogisticPreyEnding Classify(LogisticPreyConstants c) => InnerSlopes(c) switch
    {
        _ when Inner(c).Predators < 0 => LogisticPreyEnding.PredatorsStarve,
        var (t, det) when Complex.Sqrt(t * t / 4 - det).Imaginary != 0 => LogisticPreyEnding.Spiral,
        _ => LogisticPreyEnding.Node,
    };

    public LogisticPreyConstants FromDaily(double r, double k, double b, double s, double killsPerOffspring) =>
        new(D: b * (1 / killsPerOffspring), C: s, B: b, K: k, A: r);

    private static PredatorPrey Inner(LogisticPreyConstants c) => new(c.C / c.D, c.A * (c.D * c.K - c.C) / (c.B * c.D * c.K));
}
