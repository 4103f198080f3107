// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class KrillAndWhales : IKrillAndWhales
{
    public KrillWhales Change(KrillWhales now, KrillAndWhalesConstants c, double dt)
    {
        var (k, w) = now;
        return new(dt * k * (c.R / c.M * (c.M - k) - c.A * w), dt * c.S * w * (c.J * k - w) / c.J / k);
    }

    public Trajectory<KrillWhales> Simulate(KrillWhales start, KrillAndWhalesConstants c, double dt, int steps) =>
        Accumulate(start, dt, steps, s => Change(s, c, dt), (s, d) => new(s.Krill + d.Krill, s.Whales + d.Whales));

    public KrillWhales Coexistence(KrillAndWhalesConstants c)
    {
        var whales = 1 / new[] { 1 / (c.J * c.M), c.A / c.R }.Sum();
        return new(whales / c.J, whales);
    }

    public PredatorPrey DampedChange(PredatorPrey now, DampedBirthsConstants c, double dt)
    {
        var (s, h) = now;
        return new(s * dt * (c.A - c.B * h), h * dt * (c.G * s * (c.M - h) / c.M - c.D));
    }

    public Trajectory<PredatorPrey> SimulateDamped(PredatorPrey start, DampedBirthsConstants c, double dt, int steps) =>
        Accumulate(start, dt, steps, s => DampedChange(s, c, dt), (s, d) => new(s.Prey + d.Prey, s.Predators + d.Predators));

    public List<PredatorPrey> DampedEquilibria(DampedBirthsConstants c) =>
        new PredatorPrey[] { new(c.D * c.B * c.M / (c.G * (c.B * c.M - c.A)), c.A / c.B), new(0, 0) }.Where(s => s.Prey >= 0).ToList();

    public Trend DampedSwings => Trend.Falls;

    private static Trajectory<T> Accumulate<T>(T start, double dt, int steps, Func<T, T> change, Func<T, T, T> add)
    {
        var run = new Trajectory<T>();
        _ = Enumerable.Range(0, steps + 1).Aggregate((Time: 0.0, State: start), (row, _) =>
        {
            run.Add(row.Time, row.State);
            return (row.Time + dt, add(row.State, change(row.State)));
        });
        return run;
    }
}
