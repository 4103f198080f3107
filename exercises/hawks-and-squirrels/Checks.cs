namespace PopLab.Checks;

internal sealed class HawksAndSquirrelsChecks : Exercise<IHawksAndSquirrels>
{
    private static readonly HawksAndSquirrelsConstants Classic = new(A: 2, B: 0.02, G: 0.01, D: 1.06);
    private static readonly HawksAndSquirrelsConstants Second = new(A: 1.3, B: 0.034, G: 0.0057, D: 0.81);
    private static readonly PredatorPrey[] Starts = [new(100, 15), new(125, 75), new(150, 135), new(175, 195)];
    private static readonly PredatorPrey[] States = [new(230, 21), new(88, 59)];
    private static readonly string[] Symbols = ["A", "B", "G", "D"];

    public HawksAndSquirrelsChecks()
        : base("Hawks and squirrels", order: 330)
    {
        Check("rates", "Rates follows the two equations", points: 1, model =>
            Observe.Cases("Rates", States, now => model.Rates(now, Second))).Given("constants", Second);

        Check("step", "Step moves both populations from the old state", points: 2, model =>
            Observe.Cases("Step with dt 0.2", States, now => model.Step(now, Second, dt: 0.2))).After("rates").Given("constants", Second);

        Check("year", "Simulate follows the classic year", points: 2, model =>
            Observe.Run("Simulate, dt 0.001", model.Simulate(Starts[0], Classic, dt: 0.001, steps: 12_000)))
            .After("step").Given("classic", Classic).Given("start", Starts[0]);

        Check("table", "MonthlyTable reproduces the published table", points: 3, model =>
        [
            Observe.Run("MonthlyTable, classic", model.MonthlyTable(Starts[0], Classic, stepsPerMonth: 1000, months: 12)),
            Observe.Run("MonthlyTable, second constants, 6 steps a month", model.MonthlyTable(States[0], Second, stepsPerMonth: 6, months: 9)),
        ]).After("step", "year").Given("classic", Classic).Given("second", Second).Given("second start", States[0]);

        Check("orbits", "Orbit closes around the equilibrium from four starts", points: 2, model =>
            [.. Starts.Select(start => Observe.Run($"From ({start.Prey}, {start.Predators})", model.Orbit(start, Classic, dt: 0.05, steps: 110, Integrator)))])
            .After("rates").Given("classic", Classic).Given("dt", 0.05);

        Check("coexistence", "Coexistence finds the equilibrium", points: 1, model => Observe.Cases("Coexistence", [Classic, Second], model.Coexistence));

        Property("balanced", "Two sets of your own constants balance at (3000, 500)", points: 2, model =>
            [.. model.BalancedSets().Take(3).SelectMany((c, i) => new[] { Observe.Value($"Set {i + 1}", c), Observe.Value($"Equilibrium {i + 1}", model.Coexistence(c)) })])
            .OnlyAfter("coexistence")
            .Requires(seen => seen.Tables.Count == 4, "BalancedSets must return exactly two sets of constants.")
            .Requires(seen => Set(seen, 1).Concat(Set(seen, 2)).All(value => value > 0), "Every constant must be positive.")
            .Requires(seen => Set(seen, 1).Distinct().Count() == 4 && Set(seen, 2).Distinct().Count() == 4, "Within a set, all four constants must differ.")
            .Requires(seen => !Set(seen, 1).SequenceEqual(Set(seen, 2)), "Your two sets are the same.")
            .Requires(seen => Balances(seen["Equilibrium 1"]), seen => Miss(seen["Equilibrium 1"], "first"))
            .Requires(seen => Balances(seen["Equilibrium 2"]), seen => Miss(seen["Equilibrium 2"], "second"));

        Check("unlabelled", "You can read an unlabelled model", points: 2, model =>
            [Observe.Quiz("Which population is the predator?", model.QuizPredator), Observe.Quiz("Which constant plays which role?", model.QuizConstants)]);

        Check("terms", "You know what each term is proportional to", points: 1, model =>
            [.. Enum.GetValues<HawksTerm>().Select(term => Observe.Quiz($"What are {term} proportional to?", model.ProportionalTo(term)))]).After("rates");

        Check("plane", "You can read the phase plane", points: 1, model =>
            [Observe.Quiz("What does an equilibrium require?", model.EquilibriumRequires), Observe.Quiz("Which way do the orbits turn?", model.Turning)])
            .After("coexistence");

        SeriesPlot("A year of hawks and squirrels", "year").Axes("Time (months)", "Animals");
        SeriesPlot("The monthly table", "table").Tables("MonthlyTable, classic").Axes("Time (months)", "Animals").AsCircles();
        SeriesPlot("A table with the second constants", "table").Tables("MonthlyTable, second constants, 6 steps a month")
            .Axes("Time (months)", "Animals").AsCircles();
        PhasePlot("Four orbits", "orbits").Axes("Squirrels", "Hawks");
    }

    private static IEnumerable<double> Set(Observation seen, int number) => Symbols.Select(symbol => seen[$"Set {number}"][symbol][0]);

    private static bool Balances(Table state) => Math.Abs(state["Prey"][0] - 3000) <= 3 && Math.Abs(state["Predators"][0] - 500) <= 0.5;

    private static string Miss(Table state, string which) =>
        FormattableString.Invariant($"Your {which} set balances at ({state["Prey"][0]:G6}, {state["Predators"][0]:G6}), not at (3000, 500).");
}
