namespace PopLab.Checks;

internal sealed class LogisticHiddenChecks : HiddenChecks<ILogistic>
{
    private static readonly LogisticConstants Constants = new(R: 1.37, K: 62.5);

    public LogisticHiddenChecks()
    {
        Check("hidden-growth", "Rates and runs are right for unseen constants", points: 3, model =>
        [
            Observe.Cases("Rate", [7.3, 81.0], n => model.Rate(n, Constants)),
            Observe.Cases("RatePerHead", [7.3, 81.0], n => model.RatePerHead(n, Constants)),
            Observe.Run("Simulate", model.Simulate(start: 4.4, Constants, dt: 0.15, steps: 30, Integrator)),
        ]).After("rate", "per-head", "classic-runs", "second-run");

        Check("hidden-formulas", "The formulas are right for unseen constants", points: 3, model =>
        [
            Observe.Value("Exact", model.Exact(start: 4.4, Constants, time: 1.9)),
            Observe.Equilibria("Equilibria", model.Equilibria(Constants)),
            Observe.Value("FastestGrowth", model.FastestGrowth(Constants)),
            Observe.Value("To", (model.ToQuadratic(Constants), model.ToProduct(Constants))),
            Observe.Value("From", (model.FromQuadratic(new(A: 0.83, B: 0.017)), model.FromProduct(new(C: 0.029, L: 47)))),
        ]).After("exact", "equilibria", "second-equilibria", "fastest-growth", "forms");
    }
}
