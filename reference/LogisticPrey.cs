namespace PopLab.Solutions;

public class LogisticPrey : ILogisticPrey
{
    public PredatorPrey Rates(PredatorPrey now, LogisticPreyConstants c) => new(
        Prey: c.A * now.Prey * (1 - now.Prey / c.K) - c.B * now.Prey * now.Predators,
        Predators: -c.C * now.Predators + c.D * now.Prey * now.Predators);

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, LogisticPreyConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.Heun(now => Rates(now, c), start, dt, steps);

    public List<PredatorPrey> PreyIsocline(LogisticPreyConstants c) => [new(0, c.A / c.B), new(c.K, 0)];

    public List<PredatorPrey> PredatorIsocline(LogisticPreyConstants c, PredatorPrey corner) =>
        [new(PreyNeeded(c), 0), new(PreyNeeded(c), corner.Predators)];

    public List<Equilibrium<PredatorPrey>> Equilibria(LogisticPreyConstants c)
    {
        List<Equilibrium<PredatorPrey>> equilibria =
        [
            new(new(0, 0), Stability.Saddle),
            new(new(c.K, 0), FeedsPredators(c) ? Stability.Saddle : Stability.Stable),
        ];
        if (FeedsPredators(c))
        {
            equilibria.Add(new(new(PreyNeeded(c), c.A / c.B * (1 - PreyNeeded(c) / c.K)), Stability.Stable));
        }

        return equilibria;
    }

    public LogisticPreySlopes InnerSlopes(LogisticPreyConstants c) => new(
        Trace: -c.A * PreyNeeded(c) / c.K,
        Determinant: c.A * c.C * (1 - PreyNeeded(c) / c.K));

    public LogisticPreyEnding Classify(LogisticPreyConstants c)
    {
        if (!FeedsPredators(c))
        {
            return LogisticPreyEnding.PredatorsStarve;
        }

        var (trace, determinant) = InnerSlopes(c);
        return trace * trace < 4 * determinant ? LogisticPreyEnding.Spiral : LogisticPreyEnding.Node;
    }

    public LogisticPreyConstants FromDaily(double r, double k, double b, double s, double killsPerOffspring) =>
        new(A: r, K: k, B: b, C: s, D: b / killsPerOffspring);

    // With this many prey, the predators' births just make up for their deaths.
    private static double PreyNeeded(LogisticPreyConstants c) => c.C / c.D;

    private static bool FeedsPredators(LogisticPreyConstants c) => c.K > PreyNeeded(c);
}
