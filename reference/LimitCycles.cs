namespace PopLab.Solutions;

public class LimitCycles : ILimitCycles
{
    public KolmogorovGrowth PerHead(PredatorPrey now, LimitCycleConstants c) => new(
        F: c.R * (1 - now.Prey / c.K) - c.A * now.Predators / (now.Prey + c.D),
        G: c.B * now.Prey / (now.Prey + c.D) - c.M);

    public PredatorPrey Rates(PredatorPrey now, LimitCycleConstants c)
    {
        var growth = PerHead(now, c);
        return new(now.Prey * growth.F, now.Predators * growth.G);
    }

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, LimitCycleConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.RungeKutta4(now => Rates(now, c), start, dt, steps);

    public KolmogorovSigns SignsAt(PredatorPrey state, KolmogorovModel model)
    {
        var here = model(state);
        var morePrey = model(state with { Prey = state.Prey + 1 });
        var morePredators = model(state with { Predators = state.Predators + 1 });
        return new(
            FWithPrey: TrendOf(morePrey.F - here.F),
            FWithPredators: TrendOf(morePredators.F - here.F),
            GWithPrey: TrendOf(morePrey.G - here.G),
            GWithPredators: TrendOf(morePredators.G - here.G));
    }

    public bool MeetsConditions(KolmogorovSigns signs) =>
        signs.FWithPrey == Trend.Falls && signs.FWithPredators == Trend.Falls && signs.GWithPrey == Trend.Rises && signs.GWithPredators != Trend.Rises;

    public List<PredatorPrey> PreyIsocline(LimitCycleConstants c)
    {
        var points = new List<PredatorPrey>();
        for (var i = 0; i <= 100; i++)
        {
            points.Add(OnPreyIsocline(c.K * i / 100, c));
        }

        return points;
    }

    public List<PredatorPrey> PredatorIsocline(LimitCycleConstants c, PredatorPrey corner) =>
        [new(PreyNeeded(c), 0), new(PreyNeeded(c), corner.Predators)];

    // The top of the hump is at (K - D)/2, and stability is lost when it passes the predators' isocline.
    public double CriticalCapacity(LimitCycleConstants c) => c.D + 2 * PreyNeeded(c);

    public Equilibrium<PredatorPrey> InnerEquilibrium(LimitCycleConstants c) =>
        new(OnPreyIsocline(PreyNeeded(c), c), c.K < CriticalCapacity(c) ? Stability.Stable : Stability.Unstable);

    public LimitCycleRange PreyRange(Trajectory<PredatorPrey> run, double after)
    {
        var prey = run.Where(row => row.Time > after).Select(row => row.State.Prey).ToList();
        return new(prey.Min(), prey.Max());
    }

    private static double PreyNeeded(LimitCycleConstants c) => c.M * c.D / (c.B - c.M);

    private static PredatorPrey OnPreyIsocline(double prey, LimitCycleConstants c) => new(prey, c.R * (1 - prey / c.K) * (prey + c.D) / c.A);

    private static Trend TrendOf(double change) => change > 1e-9 ? Trend.Rises : change < -1e-9 ? Trend.Falls : Trend.StaysTheSame;
}
