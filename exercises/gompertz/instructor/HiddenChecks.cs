namespace PopLab.Checks;

internal sealed class GompertzHiddenChecks : HiddenChecks<IGompertz>
{
    private static readonly GompertzConstants Constants = new(Lambda: 2.1, Alpha: 0.87);

    public GompertzHiddenChecks()
    {
        Check("hidden-forms", "The three forms are right for unseen constants", points: 3, model =>
        [
            Observe.Value("Rates", (model.TimeFormRate(1.4, 23, Constants), model.PairFormRates(new(23, 0.6), 0.87), model.SizeFormPerHead(0.23, 0.87))),
            Observe.Run("First form", model.SimulateTimeForm(start: 3.4, Constants, dt: 0.2, steps: 15, Integrator)),
            Observe.Run("Second form", model.SimulatePairForm(new(5.2, 1.6), alpha: 0.87, dt: 0.2, steps: 15, Integrator)),
            Observe.Run("Third form", model.SimulateSizeForm(start: 0.06, kappa: 0.87, dt: 0.2, steps: 15, Integrator)),
        ]).After("time-rate", "pair-rates", "per-head", "time-run", "pair-run", "size-run");

        Check("hidden-formulas", "The formulas are right for unseen constants", points: 2, model =>
        [
            Observe.Value("Exact", model.Exact(start: 3.4, Constants, time: 1.9)),
            Observe.Value("Limit", model.Limit(start: 3.4, Constants)),
            Observe.Value("MatchingConstants", model.MatchingConstants(start: 0.06, kappa: 0.87)),
        ]).After("exact", "limit", "matching");
    }
}
