// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class Pesticide : IPesticide
{
    public PredatorPrey Rates(PredatorPrey now, PesticideConstants c) =>
        new(now.Prey * (c.R - c.G * now.Predators), now.Predators * (c.H * now.Prey - c.M));

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, PesticideConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.Heun(s => Rates(s, c), start, dt, steps);

    public List<double> PeakTimes(Trajectory<PredatorPrey> run) => Turns(run, +1);

    public List<double> TroughTimes(Trajectory<PredatorPrey> run) => Turns(run, -1);

    public double SecondCyclePeak => 46;

    public double SecondCycleTrough => 65;

    public Trajectory<PredatorPrey> SimulateSprayed(PredatorPrey start, PesticideConstants c, PesticideSpray spray, double dt, int steps, IIntegrator integrator)
    {
        PredatorPrey Along(PredatorPrey s, PredatorPrey rate, double time) => new(s.Prey + time * rate.Prey, s.Predators + time * rate.Predators);
        PredatorPrey Heun(PredatorPrey s) => new[] { s, Along(s, Rates(s, c), dt) }.Aggregate(s, (sum, at) => Along(sum, Rates(at, c), dt / 2));

        var run = new Trajectory<PredatorPrey>();
        _ = Enumerable.Range(0, steps + 1).Aggregate(start, (s, row) =>
        {
            var left = row == spray.Row ? s with { Prey = s.Prey * spray.Survival } : s;
            run.Add(row * dt, left);
            return Heun(left);
        });
        return run;
    }

    public PesticideSwing SwingFrom(Trajectory<PredatorPrey> run, int firstRow) =>
        run.Skip(firstRow).Select(row => row.State.Prey).Aggregate(
            new PesticideSwing(double.PositiveInfinity, double.NegativeInfinity),
            (swing, prey) => new(Math.Min(swing.Lowest, prey), Math.Max(swing.Highest, prey)));

    public Trend OutbreaksAfterPeakSpray => Trend.Falls;

    public Trend OutbreaksAfterTroughSpray => Trend.Rises;

    private static List<double> Turns(Trajectory<PredatorPrey> run, int sign) =>
        run.Zip(run.Skip(1), run.Skip(2))
            .Where(three => new[] { three.First, three.Third }.All(side => three.Second.State.Prey.CompareTo(side.State.Prey) == sign))
            .Select(three => three.Second.Time)
            .ToList();
}
