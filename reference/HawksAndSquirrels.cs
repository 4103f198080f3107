namespace PopLab.Solutions;

public class HawksAndSquirrels : IHawksAndSquirrels
{
    public PredatorPrey Rates(PredatorPrey now, HawksAndSquirrelsConstants c) => new(
        Prey: c.A * now.Prey - c.B * now.Predators * now.Prey,
        Predators: c.G * now.Prey * now.Predators - c.D * now.Predators);

    public PredatorPrey Step(PredatorPrey now, HawksAndSquirrelsConstants c, double dt)
    {
        var rates = Rates(now, c);
        var squirrels = now.Prey + rates.Prey * dt;
        var hawks = now.Predators + rates.Predators * dt;
        return new(squirrels, hawks);
    }

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, HawksAndSquirrelsConstants c, double dt, int steps)
    {
        var run = new Trajectory<PredatorPrey>();
        run.Add(0, start);
        for (var i = 1; i <= steps; i++)
        {
            run.Add(i * dt, Step(run.Last.State, c, dt));
        }

        return run;
    }

    public Trajectory<PredatorPrey> MonthlyTable(PredatorPrey start, HawksAndSquirrelsConstants c, int stepsPerMonth, int months)
    {
        var run = Simulate(start, c, 1.0 / stepsPerMonth, months * stepsPerMonth);
        var table = new Trajectory<PredatorPrey>();
        for (var month = 0; month <= months; month++)
        {
            table.Add(month, run[month * stepsPerMonth].State);
        }

        return table;
    }

    public Trajectory<PredatorPrey> Orbit(PredatorPrey start, HawksAndSquirrelsConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.RungeKutta4(now => Rates(now, c), start, dt, steps);

    public PredatorPrey Coexistence(HawksAndSquirrelsConstants c) => new(Prey: c.D / c.G, Predators: c.A / c.B);

    public List<HawksAndSquirrelsConstants> BalancedSets() =>
    [
        new(A: 2, B: 0.004, G: 0.0005, D: 1.5),
        new(A: 0.5, B: 0.001, G: 0.0001, D: 0.3),
    ];

    public HawksQuizPopulation QuizPredator => HawksQuizPopulation.X;

    public HawksAndSquirrelsConstants QuizConstants => new(A: 1.4, B: 0.05, G: 0.003, D: 0.7);

    public HawksProportion ProportionalTo(HawksTerm term) => term switch
    {
        HawksTerm.PreyBirths => HawksProportion.PreyAlone,
        HawksTerm.PredatorDeaths => HawksProportion.PredatorsAlone,
        _ => HawksProportion.PreyTimesPredators,
    };

    public HawksBalance EquilibriumRequires => HawksBalance.BothRatesZero;

    public HawksTurning Turning => HawksTurning.CounterClockwise;
}
