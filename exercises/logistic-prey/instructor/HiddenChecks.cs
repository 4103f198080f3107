namespace PopLab.Checks;

internal sealed class LogisticPreyHiddenChecks : HiddenChecks<ILogisticPrey>
{
    private static readonly LogisticPreyConstants Constants = new(A: 1.4, K: 86, B: 0.06, C: 0.23, D: 0.011);

    public LogisticPreyHiddenChecks()
    {
        Check("hidden-run", "Rates, runs and translation are right for unseen constants", points: 3, model =>
        [
            Observe.Value("Rates", model.Rates(new(57, 9), Constants)),
            Observe.Run("Simulate", model.Simulate(new(57, 9), Constants, dt: 0.15, steps: 40, Integrator)),
            Observe.Value("FromDaily", model.FromDaily(0.45, 1900, 0.0023, 0.11, 27)),
        ]).After("rates", "standard-run", "node-run", "from-daily");

        Check("hidden-analysis", "The analysis is right for unseen constants", points: 3, model =>
        [
            .. LogisticPreyChecks.Isoclines(model, Constants, corner: new(95, 30)),
            Observe.Equilibria("Equilibria", model.Equilibria(Constants)),
            Observe.Equilibria("Equilibria in a poor patch", model.Equilibria(Constants with { K = 19 })),
            Observe.Value("InnerSlopes", model.InnerSlopes(Constants)),
            Observe.Cases("Classify", [40.0, 19, 86, 23, 36], k => model.Classify(Constants with { K = k })),
        ]).After("isoclines", "equilibria", "second-plane", "poor-patch", "slopes", "classify");
    }
}
