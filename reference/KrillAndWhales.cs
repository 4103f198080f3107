namespace PopLab.Solutions;

public class KrillAndWhales : IKrillAndWhales
{
    public KrillWhales Change(KrillWhales now, KrillAndWhalesConstants c, double dt) => new(
        Krill: (c.R * now.Krill * (1 - now.Krill / c.M) - c.A * now.Krill * now.Whales) * dt,
        Whales: c.S * now.Whales * (1 - now.Whales / (c.J * now.Krill)) * dt);

    public Trajectory<KrillWhales> Simulate(KrillWhales start, KrillAndWhalesConstants c, double dt, int steps)
    {
        var run = new Trajectory<KrillWhales>();
        run.Add(0, start);
        for (var i = 1; i <= steps; i++)
        {
            var now = run.Last.State;
            var change = Change(now, c, dt);
            run.Add(i * dt, new(now.Krill + change.Krill, now.Whales + change.Whales));
        }

        return run;
    }

    public KrillWhales Coexistence(KrillAndWhalesConstants c)
    {
        var krill = c.R / (c.R / c.M + c.A * c.J);
        return new(krill, c.J * krill);
    }

    public PredatorPrey DampedChange(PredatorPrey now, DampedBirthsConstants c, double dt)
    {
        var births = c.G * now.Prey * now.Predators * (1 - now.Predators / c.M);
        return new(
            Prey: (c.A * now.Prey - c.B * now.Predators * now.Prey) * dt,
            Predators: (births - c.D * now.Predators) * dt);
    }

    public Trajectory<PredatorPrey> SimulateDamped(PredatorPrey start, DampedBirthsConstants c, double dt, int steps)
    {
        var run = new Trajectory<PredatorPrey>();
        run.Add(0, start);
        for (var i = 1; i <= steps; i++)
        {
            var now = run.Last.State;
            var change = DampedChange(now, c, dt);
            run.Add(i * dt, new(now.Prey + change.Prey, now.Predators + change.Predators));
        }

        return run;
    }

    public List<PredatorPrey> DampedEquilibria(DampedBirthsConstants c)
    {
        List<PredatorPrey> equilibria = [new(0, 0)];
        var predators = c.A / c.B;
        if (predators < c.M)
        {
            equilibria.Add(new(c.D / (c.G * (1 - predators / c.M)), predators));
        }

        return equilibria;
    }

    public Trend DampedSwings => Trend.Falls;
}
