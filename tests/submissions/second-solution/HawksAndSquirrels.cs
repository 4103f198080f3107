// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class HawksAndSquirrels : IHawksAndSquirrels
{
    public PredatorPrey Rates(PredatorPrey now, HawksAndSquirrelsConstants c) =>
        new(now.Prey * (c.A - c.B * now.Predators), now.Predators * (c.G * now.Prey - c.D));

    public PredatorPrey Step(PredatorPrey now, HawksAndSquirrelsConstants c, double dt) =>
        new(now.Prey * (1 + dt * (c.A - c.B * now.Predators)), now.Predators * (1 + dt * (c.G * now.Prey - c.D)));

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, HawksAndSquirrelsConstants c, double dt, int steps) =>
        Unfold(start, dt, steps, s => Step(s, c, dt));

    public Trajectory<PredatorPrey> MonthlyTable(PredatorPrey start, HawksAndSquirrelsConstants c, int stepsPerMonth, int months) =>
        Unfold(start, 1, months, s => Enumerable.Repeat(1.0 / stepsPerMonth, stepsPerMonth).Aggregate(s, (now, dt) => Step(now, c, dt)));

    public Trajectory<PredatorPrey> Orbit(PredatorPrey start, HawksAndSquirrelsConstants c, double dt, int steps, IIntegrator integrator)
    {
        PredatorPrey Along(PredatorPrey s, PredatorPrey rate, double time) => new(s.Prey + time * rate.Prey, s.Predators + time * rate.Predators);
        var stages = new[] { (Reach: 0.0, Weight: 1.0), (Reach: 0.5, Weight: 2.0), (Reach: 0.5, Weight: 2.0), (Reach: 1.0, Weight: 1.0) };

        return Unfold(start, dt, steps, s => stages.Aggregate((Sum: s, Rate: new PredatorPrey(0, 0)), (sofar, stage) =>
        {
            var rate = Rates(Along(s, sofar.Rate, stage.Reach * dt), c);
            return (Along(sofar.Sum, rate, stage.Weight * dt / 6), rate);
        }).Sum);
    }

    public PredatorPrey Coexistence(HawksAndSquirrelsConstants c) => new(1 / (c.G / c.D), 1 / (c.B / c.A));

    // The sets differ only in the predators' constants.
    public List<HawksAndSquirrelsConstants> BalancedSets() =>
        new[] { 0.7, 11.0 }.Select(d => new HawksAndSquirrelsConstants(A: 1.0 / 3, B: 0.000667, G: d / 3000, D: d)).ToList();

    public HawksQuizPopulation QuizPredator => HawksQuizPopulation.X;

    public HawksAndSquirrelsConstants QuizConstants => new(D: 0.7, G: 3e-3, B: 1.0 / 20, A: 1.4);

    public HawksProportion ProportionalTo(HawksTerm term) => term switch
    {
        HawksTerm.PreyBirths => HawksProportion.PreyAlone,
        HawksTerm.PredatorDeaths => HawksProportion.PredatorsAlone,
        _ => HawksProportion.PreyTimesPredators,
    };

    public HawksBalance EquilibriumRequires => HawksBalance.BothRatesZero;

    public HawksTurning Turning => HawksTurning.CounterClockwise;

    private static Trajectory<PredatorPrey> Unfold(PredatorPrey start, double dt, int steps, Func<PredatorPrey, PredatorPrey> next)
    {
        var run = new Trajectory<PredatorPrey>();
        _ = Enumerable.Range(0, steps + 1).Aggregate(start, (s, i) =>
        {
            run.Add(i * dt, s);
            return next(s);
        });
        return run;
    }
}
