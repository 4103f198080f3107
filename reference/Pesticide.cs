namespace PopLab.Solutions;

public class Pesticide : IPesticide
{
    public PredatorPrey Rates(PredatorPrey now, PesticideConstants c) => new(
        Prey: c.R * now.Prey - c.G * now.Prey * now.Predators,
        Predators: c.H * now.Prey * now.Predators - c.M * now.Predators);

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, PesticideConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.Heun(now => Rates(now, c), start, dt, steps);

    public List<double> PeakTimes(Trajectory<PredatorPrey> run) => TimesWhere(run, (prey, neighbour) => prey > neighbour);

    public List<double> TroughTimes(Trajectory<PredatorPrey> run) => TimesWhere(run, (prey, neighbour) => prey < neighbour);

    public double SecondCyclePeak => 45.485;

    public double SecondCycleTrough => 65.281;

    public Trajectory<PredatorPrey> SimulateSprayed(PredatorPrey start, PesticideConstants c, PesticideSpray spray, double dt, int steps, IIntegrator integrator)
    {
        var before = Simulate(start, c, dt, spray.Row, integrator);
        var reached = before.Last.State;
        var survivors = new PredatorPrey(spray.Survival * reached.Prey, reached.Predators);
        var after = Simulate(survivors, c, dt, steps - spray.Row, integrator);

        var run = new Trajectory<PredatorPrey>();
        for (var i = 0; i <= steps; i++)
        {
            run.Add(i * dt, i < spray.Row ? before[i].State : after[i - spray.Row].State);
        }

        return run;
    }

    public PesticideSwing SwingFrom(Trajectory<PredatorPrey> run, int firstRow)
    {
        var prey = run.Skip(firstRow).Select(row => row.State.Prey).ToList();
        return new(prey.Min(), prey.Max());
    }

    public Trend OutbreaksAfterPeakSpray => Trend.Falls;

    public Trend OutbreaksAfterTroughSpray => Trend.Rises;

    private static List<double> TimesWhere(Trajectory<PredatorPrey> run, Func<double, double, bool> beats)
    {
        var times = new List<double>();
        for (var i = 1; i < run.Count - 1; i++)
        {
            var prey = run[i].State.Prey;
            if (beats(prey, run[i - 1].State.Prey) && beats(prey, run[i + 1].State.Prey))
            {
                times.Add(run[i].Time);
            }
        }

        return times;
    }
}
