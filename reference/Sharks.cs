namespace PopLab.Solutions;

public class Sharks : ISharks
{
    public SharkCounts Births(SharkCounts now, SharkConstants c) => new(c.WhitetipBirths * now.Whitetips, c.BlacktipBirths * now.Blacktips);

    public SharkCounts Deaths(SharkCounts now, SharkConstants c)
    {
        var meetings = now.Whitetips * now.Blacktips;
        return new(c.WhitetipDeaths * meetings, c.BlacktipDeaths * meetings);
    }

    public Trajectory<SharkCounts> Simulate(SharkCounts start, SharkConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.Euler(now => Net(Births(now, c), Deaths(now, c)), start, dt, steps);

    public List<Equilibrium<SharkCounts>> Equilibria(SharkConstants c) =>
    [
        new(new(0, 0), Stability.Unstable),
        new(new(c.BlacktipBirths / c.BlacktipDeaths, c.WhitetipBirths / c.WhitetipDeaths), Stability.Saddle),
    ];

    public SharkCounts LimitedBirths(SharkCounts now, SharkConstants c, SharkCounts capacity)
    {
        var births = Births(now, c);
        return new(births.Whitetips * (1 - now.Whitetips / capacity.Whitetips), births.Blacktips * (1 - now.Blacktips / capacity.Blacktips));
    }

    public Trajectory<SharkCounts> SimulateLimited(SharkCounts start, SharkConstants c, SharkCounts capacity, double dt, int steps, IIntegrator integrator) =>
        integrator.Euler(now => Net(LimitedBirths(now, c, capacity), Deaths(now, c)), start, dt, steps);

    public List<Equilibrium<SharkCounts>> LimitedEquilibria(SharkConstants c, SharkCounts capacity)
    {
        // Deaths per birth of a few newcomers among rivals at their capacity. Below 1, the newcomers spread.
        var whitetipToll = c.WhitetipDeaths * capacity.Blacktips / c.WhitetipBirths;
        var blacktipToll = c.BlacktipDeaths * capacity.Whitetips / c.BlacktipBirths;
        var whitetipsSpread = whitetipToll < 1;
        var blacktipsSpread = blacktipToll < 1;
        List<Equilibrium<SharkCounts>> equilibria =
        [
            new(new(0, 0), Stability.Unstable),
            new(new(capacity.Whitetips, 0), blacktipsSpread ? Stability.Saddle : Stability.Stable),
            new(new(0, capacity.Blacktips), whitetipsSpread ? Stability.Saddle : Stability.Stable),
        ];
        if (whitetipsSpread == blacktipsSpread)
        {
            var divisor = 1 - whitetipToll * blacktipToll;
            var both = new SharkCounts(capacity.Whitetips * (1 - whitetipToll) / divisor, capacity.Blacktips * (1 - blacktipToll) / divisor);
            equilibria.Add(new(both, whitetipsSpread ? Stability.Stable : Stability.Saddle));
        }

        return equilibria;
    }

    public SharkScenario ScenarioFor(SharkEnding ending) => ending switch
    {
        SharkEnding.WhitetipsDieOut => new(new(6, 9), new(1, 0.27, 1, 0.2)),
        SharkEnding.BlacktipsDieOut => new(new(20, 8), new(1, 0.27, 1, 0.2)),
        _ => new(new(8, 3), new(0.9, 0.3, 1.6, 0.2)),
    };

    public SharkEnding WithLargerBlacktipDeaths => SharkEnding.BlacktipsDieOut;

    public SharkConstantSize ConstantOnAProduct => SharkConstantSize.TenTimesSmallerOrMore;

    private static SharkCounts Net(SharkCounts births, SharkCounts deaths) => new(births.Whitetips - deaths.Whitetips, births.Blacktips - deaths.Blacktips);
}
