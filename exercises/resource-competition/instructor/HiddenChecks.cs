namespace PopLab.Checks;

internal sealed class ResourceCompetitionHiddenChecks : HiddenChecks<IResourceCompetition>
{
    private static readonly ResourceConstants Constants = new(A: new(0.8, 0.23, 0.14, 0.45), B: new(1.7, 0.6, 0.38, 0.29), Phosphorus: new(0.7, 21), Nitrogen: new(1.1, 15));
    private static readonly ResourceConstants Reversed = Constants with { B = Constants.B with { Deaths = 0.41 } };
    private static readonly ResourcePlot[] States = [new(3, 8, 30, 17), new(6, 2, 12, 11), new(1, 5, 19, 4)];

    public ResourceCompetitionHiddenChecks()
    {
        Check("hidden-run", "Rates and runs are right for unseen constants", points: 4, model =>
        [
            Observe.Cases("Sufficiency", States, now => model.Sufficiency(now, Constants)),
            Observe.Cases("Rates", States, now => model.Rates(now, Constants)),
            Observe.Run("Simulate", model.Simulate(States[0], Constants, dt: 0.15, steps: 40, Integrator)),
        ]).After("sufficiency", "rates", "first-year", "ten-years", "second-run");

        Check("hidden-outlook", "The winner and the long run are right for unseen constants", points: 3, model =>
        [
            Observe.Value("BreakEven", model.BreakEven(Constants.B)),
            Observe.Cases("Winner", [Constants, Reversed], c => model.Winner(c)),
            Observe.Cases("LongRun", [Constants, Reversed], model.LongRun),
        ]).After("winner", "long-run");
    }
}
