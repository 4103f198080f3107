// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class Sharks : ISharks
{
    public SharkCounts Births(SharkCounts now, SharkConstants c) => Zip(now, new(c.WhitetipBirths, c.BlacktipBirths), (n, k) => n * k);

    public SharkCounts Deaths(SharkCounts now, SharkConstants c)
    {
        var meetings = now.Whitetips * now.Blacktips;
        return new(meetings * c.WhitetipDeaths, meetings * c.BlacktipDeaths);
    }

    public Trajectory<SharkCounts> Simulate(SharkCounts start, SharkConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.Euler(s => Zip(Births(s, c), Deaths(s, c), (born, died) => born - died), start, dt, steps);

    public List<Equilibrium<SharkCounts>> Equilibria(SharkConstants c) =>
        [new(Balance(c), Stability.Saddle), new(new(0, 0), Stability.Unstable)];

    public SharkCounts LimitedBirths(SharkCounts now, SharkConstants c, SharkCounts capacity) =>
        Births(Zip(now, capacity, (n, k) => n - n * n / k), c);

    public Trajectory<SharkCounts> SimulateLimited(SharkCounts start, SharkConstants c, SharkCounts capacity, double dt, int steps, IIntegrator integrator)
    {
        var run = new Trajectory<SharkCounts>();
        _ = Enumerable.Range(0, steps + 1).Aggregate(start, (s, i) =>
        {
            run.Add(i * dt, s);
            return Zip(Zip(s, LimitedBirths(s, c, capacity), (n, born) => n + born * dt), Deaths(s, c), (n, died) => n - died * dt);
        });
        return run;
    }

    public List<Equilibrium<SharkCounts>> LimitedEquilibria(SharkConstants c, SharkCounts capacity)
    {
        var (a, b, g, d) = c;
        var (kw, kb) = capacity;
        var (u, v) = (b * kb / a, d * kw / g);

        Stability Label(SharkCounts s)
        {
            var (ww, bb) = (a * (1 - 2 * s.Whitetips / kw) - b * s.Blacktips, g * (1 - 2 * s.Blacktips / kb) - d * s.Whitetips);
            return (ww * bb - b * d * s.Whitetips * s.Blacktips, ww + bb) switch
            {
                ( < 0, _) => Stability.Saddle,
                (_, < 0) => Stability.Stable,
                _ => Stability.Unstable,
            };
        }

        return new SharkCounts[] { new(kw * (1 - u) / (1 - u * v), kb * (1 - v) / (1 - u * v)), new(0, kb), new(kw, 0), new(0, 0) }
            .Where(s => new[] { s.Whitetips, s.Blacktips }.All(n => double.IsFinite(n) && n >= 0))
            .Select(s => new Equilibrium<SharkCounts>(s, Label(s)))
            .ToList();
    }

    // Slow sharks, nudged off their balance.
    public SharkScenario ScenarioFor(SharkEnding ending)
    {
        var c = new SharkConstants(0.003, 0.00007, 0.011, 0.0009);
        var nudge = ending switch { SharkEnding.WhitetipsDieOut => 0.99, SharkEnding.BlacktipsDieOut => 1.01, _ => 1.0005 };
        return new(Balance(c) with { Whitetips = Balance(c).Whitetips * nudge }, c);
    }

    public SharkEnding WithLargerBlacktipDeaths => SharkEnding.BlacktipsDieOut;

    public SharkConstantSize ConstantOnAProduct => SharkConstantSize.TenTimesSmallerOrMore;

    private static SharkCounts Balance(SharkConstants c) => new(c.BlacktipBirths / c.BlacktipDeaths, c.WhitetipBirths / c.WhitetipDeaths);

    private static SharkCounts Zip(SharkCounts x, SharkCounts y, Func<double, double, double> f) =>
        new(f(x.Whitetips, y.Whitetips), f(x.Blacktips, y.Blacktips));
}
