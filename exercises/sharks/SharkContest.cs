namespace PopLab.Checks;

/// <summary>Judges a scenario from the student's own saddle, exactly and at any scale.</summary>
internal static class SharkContest
{
    public static Table[] Watch(ISharks model, SharkScenario scenario)
    {
        var (now, c) = scenario;
        var values = Observe.Value("Scenario", scenario);
        if (!new[] { now.Whitetips, now.Blacktips, c.WhitetipBirths, c.WhitetipDeaths, c.BlacktipBirths, c.BlacktipDeaths }.All(value => value > 0))
        {
            return [values];
        }

        var saddle = model.Equilibria(c).MaxBy(each => each.State.Whitetips)!.State;
        var (whitetips, blacktips) = (now.Whitetips / saddle.Whitetips, now.Blacktips / saddle.Blacktips);
        var standing = new
        {
            OffBalance = Math.Max(Math.Abs(whitetips - 1), Math.Abs(blacktips - 1)),
            WhitetipLead = Strength(whitetips, c.BlacktipBirths / c.WhitetipBirths) - Strength(blacktips, 1),
        };
        return [values, Observe.Value("Standing", standing), Observe.Run("Your scenario", Run(model, now, c, saddle))];
    }

    /// <summary>Within the handout's 0.1 % of the saddle.</summary>
    public static bool IsBalanced(Observation seen) => seen["Standing"]["OffBalance"][0] <= 0.001;

    /// <summary>Null for a start on the dividing line, from which both species end at the saddle.</summary>
    public static SharkEnding? Ending(Observation seen) => seen["Standing"]["WhitetipLead"][0] switch
    {
        > 1e-7 => SharkEnding.BlacktipsDieOut,
        < -1e-7 => SharkEnding.WhitetipsDieOut,
        _ => null,
    };

    // The model conserves the difference of the squares of the two strengths, so they are equal only on the line that leads into the saddle.
    private static double Strength(double share, double weight) => Math.CopySign(Math.Sqrt(weight * Math.Max(0, share - 1 - Math.Log(share))), share - 1);

    // Only for the plot. The winner grows without limit, so no fixed step would stay steady for every scenario.
    private static Trajectory<SharkCounts> Run(ISharks model, SharkCounts now, SharkConstants c, SharkCounts saddle)
    {
        var nearlyGone = new SharkCounts(0.01 * Math.Min(now.Whitetips, saddle.Whitetips), 0.01 * Math.Min(now.Blacktips, saddle.Blacktips));
        var run = new Trajectory<SharkCounts> { { 0, now } };
        for (var i = 0; i < 500 && now.Whitetips > nearlyGone.Whitetips && now.Blacktips > nearlyGone.Blacktips; i++)
        {
            var dt = 0.1 / (c.WhitetipBirths + c.BlacktipBirths + c.WhitetipDeaths * now.Blacktips + c.BlacktipDeaths * now.Whitetips);
            now = model.Simulate(now, c, dt, steps: 1, MarkingScheme.Integrator).Last.State;
            run.Add(run.Last.Time + dt, now);
        }

        return run;
    }
}
