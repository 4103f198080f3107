namespace PopLab.Checks;

internal sealed class SharksChecks : Exercise<ISharks>
{
    private static readonly SharkConstants Classic = new(WhitetipBirths: 1, WhitetipDeaths: 0.27, BlacktipBirths: 1, BlacktipDeaths: 0.2);
    private static readonly SharkConstants Second = new(WhitetipBirths: 0.9, WhitetipDeaths: 0.03, BlacktipBirths: 1.4, BlacktipDeaths: 0.025);
    private static readonly SharkCounts Start = new(Whitetips: 20, Blacktips: 15), Reef = new(Whitetips: 42, Blacktips: 19);
    private static readonly SharkCounts[] States = [new(7, 12), new(53, 26)];

    // Each ending, near enough to a border that a wrong comparison crosses it.
    private static readonly SharkCounts[] Reefs = [new(54, 29), new(58, 28), new(53, 31), new(59, 32)];

    public SharksChecks()
        : base("Whitetip and blacktip sharks", order: 500)
    {
        Check("births-and-deaths", "Births and Deaths give the four terms", points: 2, model =>
            [Observe.Cases("Births", States, now => model.Births(now, Second)), Observe.Cases("Deaths", States, now => model.Deaths(now, Second))])
            .Given("constants", Second);

        Check("table", "Simulate reproduces the published table", points: 3, model =>
            Observe.Run("Simulate, dt 0.001", model.Simulate(Start, Classic, dt: 0.001, steps: 5000, Integrator)))
            .After("births-and-deaths").Given("classic", Classic).Given("start", Start);

        Check("equilibria", "Equilibria lists every equilibrium with its stability", points: 2, model =>
            [Observe.Equilibria("Equilibria", model.Equilibria(Classic)), Observe.Equilibria("Equilibria, second constants", model.Equilibria(Second))])
            .Given("classic", Classic).Given("second", Second);

        Check("limited-births", "LimitedBirths slows each species at its own capacity", points: 1, model =>
            Observe.Cases("LimitedBirths", States, now => model.LimitedBirths(now, Second, Reef)))
            .After("births-and-deaths").Given("constants", Second).Given("capacity", Reef);

        Check("limited-runs", "SimulateLimited follows the model with capacities", points: 2, model =>
            [.. States.Select(start => Observe.Run($"From ({start.Whitetips}, {start.Blacktips})", model.SimulateLimited(start, Second, Reef, dt: 0.2, steps: 100, Integrator)))])
            .After("limited-births", "table").Given("constants", Second).Given("capacity", Reef).Given("dt", 0.2);

        Check("limited-equilibria", "LimitedEquilibria is right whichever way the contest ends", points: 3, model =>
            [.. Reefs.Prepend(Reef).Select(reef => Observe.Equilibria($"LimitedEquilibria for capacities {reef.Whitetips} and {reef.Blacktips}", model.LimitedEquilibria(Second, reef)))])
            .After("equilibria").Given("constants", Second);

        Extinction("whitetips-die-out", "whitetips", SharkEnding.WhitetipsDieOut);
        Extinction("blacktips-die-out", "blacktips", SharkEnding.BlacktipsDieOut);
        Scenario("neither-changes", "neither population changes", SharkEnding.NeitherChanges, tables: 2)
            .Requires(SharkContest.IsBalanced, "Your start is more than 0.1 % away from the equilibrium of your constants.");

        Check("quiz", "You can reason about the constants", points: 1, model =>
        [
            Observe.Quiz("All else equal, how does it end if the blacktips have the larger death constant?", model.WithLargerBlacktipDeaths),
            Observe.Quiz("How large is a constant on a product of populations, usually?", model.ConstantOnAProduct),
        ]);

        Write("discussion", "Why do the whitetips lose although they start ahead? What is unrealistic about the winner, and what do capacities change?", points: 3);

        SeriesPlot("The classic five months", "table").Axes("Time (months)", "Sharks");
        PhasePlot("The classic run and its equilibria", "table", "equilibria").Tables("Simulate, dt 0.001", "Equilibria");
        PhasePlot("Sharing a reef with capacities", "limited-runs", "limited-equilibria")
            .Tables("From (7, 12)", "From (53, 26)", "LimitedEquilibria for capacities 42 and 19");
    }

    private void Extinction(string id, string losers, SharkEnding ending)
    {
        Scenario(id, $"the {losers} die out", ending, tables: 3).Requires(seen => SharkContest.Ending(seen) == ending, seen => SharkContest.Ending(seen) is null
            ? "With your values the two species are exactly matched, and neither dies out."
            : $"With your values the {losers} win in the end, even if they fall at first.");
        SeriesPlot($"Your values: the {losers} die out", id).Axes("Time (months)", "Sharks");
    }

    private Check Scenario(string id, string title, SharkEnding ending, int tables) =>
        Property(id, $"With your own values, {title}", points: 1, model => SharkContest.Watch(model, model.ScenarioFor(ending)).Take(tables).ToArray())
            .OnlyAfter("equilibria").After("table")
            .Requires(seen => seen.Tables.Count > 1, "Both starts and all four constants must be positive.");
}
