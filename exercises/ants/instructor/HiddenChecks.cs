namespace PopLab.Checks;

internal sealed class AntsHiddenChecks : HiddenChecks<IAnts>
{
    private static readonly AntConstants Constants =
        new(Argentine: new(0.14, 2.6, 0.19), Native: new(0.05, 1.3, 0.16), Supply: 7, Spoilage: 0.18, Yield: 0.62, Fights: 0.0035, Repellent: 0.0012);

    private static readonly AntPatch Start = new(Argentine: 4, Native: 19, Food: 11);

    public AntsHiddenChecks()
    {
        Check("hidden-run", "Rates and runs are right for unseen constants", points: 3, model =>
        [
            Observe.Value("ForagingRate", model.ForagingRate(Constants.Native)),
            Observe.Value("Rates", model.Rates(Start, Constants)),
            Observe.Run("Simulate", model.Simulate(Start, Constants, dt: 0.3, steps: 40, Integrator)),
        ]).After("foraging", "exploitation", "interference", "standard-run", "hardy-run", "attack-run");

        Check("hidden-analysis", "The analysis is right for unseen constants", points: 3, model =>
        [
            Observe.Value("BreakEvenFood", model.BreakEvenFood(Constants.Native, Constants)),
            Observe.Cases("ExploitationWinner", [1.3, 1.05], time => model.ExploitationWinner(Constants with { Native = Constants.Native with { DiscoveryTime = time } })),
            Observe.Value("ArgentineAlone", model.ArgentineAlone(Constants)),
            Observe.Value("NativeGrowthWhenRare", model.NativeGrowthWhenRare(Constants)),
        ]).After("break-even", "winner", "alone", "return");
    }
}
