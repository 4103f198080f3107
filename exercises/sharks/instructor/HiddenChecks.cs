namespace PopLab.Checks;

internal sealed class SharksHiddenChecks : HiddenChecks<ISharks>
{
    private static readonly SharkConstants Constants = new(WhitetipBirths: 0.62, WhitetipDeaths: 0.017, BlacktipBirths: 0.48, BlacktipDeaths: 0.0055);
    private static readonly SharkCounts Start = new(Whitetips: 64, Blacktips: 23);
    private static readonly SharkCounts[] Reefs = [new(70, 28), new(110, 33), new(45, 51), new(130, 60)];

    public SharksHiddenChecks()
    {
        Check("hidden-unlimited", "The first model is right for unseen constants", points: 3, model =>
        [
            Observe.Value("Births", model.Births(Start, Constants)),
            Observe.Value("Deaths", model.Deaths(Start, Constants)),
            Observe.Run("Simulate", model.Simulate(Start, Constants, dt: 0.1, steps: 40, Integrator)),
            Observe.Equilibria("Equilibria", model.Equilibria(Constants)),
        ]).After("births-and-deaths", "table", "equilibria");

        Check("hidden-limited", "The model with capacities is right for unseen constants", points: 4, model =>
        [
            Observe.Value("LimitedBirths", model.LimitedBirths(Start, Constants, Reefs[0])),
            Observe.Run("SimulateLimited", model.SimulateLimited(Start, Constants, Reefs[2], dt: 0.3, steps: 40, Integrator)),
            .. Reefs.Select(reef => Observe.Equilibria("LimitedEquilibria", model.LimitedEquilibria(Constants, reef))),
        ]).After("limited-births", "limited-runs", "limited-equilibria");
    }
}
