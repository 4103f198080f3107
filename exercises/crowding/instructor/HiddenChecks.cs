namespace PopLab.Checks;

internal sealed class CrowdingHiddenChecks : HiddenChecks<ICrowding>
{
    private static readonly CrowdingConstants Constants = new(B0: 0.58, D0: 0.13, Beta: 0.00041, Delta: 0.00027);

    public CrowdingHiddenChecks()
    {
        Check("hidden-growth", "Rates and runs are right for unseen constants", points: 2, model =>
        [
            Observe.Cases("Rates", [140.0, 910.0], n => (model.BirthsPerHead(n, Constants), model.DeathsPerHead(n, Constants), model.Rate(n, Constants))),
            Observe.Run("Simulate", model.Simulate(start: 44, Constants, dt: 0.6, steps: 20, Integrator)),
        ]).After("per-head", "rate", "runs");

        Check("hidden-formulas", "The formulas are right for unseen constants", points: 3, model =>
        [
            Observe.Value("Constants", (model.IntrinsicRate(Constants), model.Capacity(Constants), model.BirthsAtCapacity(Constants))),
            Observe.Value("Exact", model.Exact(start: 44, Constants, time: 5.3)),
        ]).After("logistic", "exact", "turnover");
    }
}
