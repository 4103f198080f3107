namespace PopLab.Checks;

internal sealed class KrillAndWhalesHiddenChecks : HiddenChecks<IKrillAndWhales>
{
    private static readonly KrillAndWhalesConstants Ocean = new(R: 0.87, M: 260, A: 0.013, S: 0.14, J: 0.55);
    private static readonly DampedBirthsConstants Wood = new(A: 0.95, B: 0.024, G: 0.0037, D: 0.42, M: 85);

    public KrillAndWhalesHiddenChecks()
    {
        Check("hidden-whales", "Krill and whales are right for unseen constants", points: 3, model =>
        [
            Observe.Value("Change", model.Change(new(175, 22), Ocean, dt: 0.4)),
            Observe.Run("Simulate", model.Simulate(new(175, 22), Ocean, dt: 0.4, steps: 50)),
            Observe.Value("Coexistence", model.Coexistence(Ocean)),
        ]).After("change", "recovery", "coexistence");

        Check("hidden-damped", "The damped model is right for unseen constants", points: 3, model =>
        [
            Observe.Value("DampedChange", model.DampedChange(new(310, 18), Wood, dt: 0.12)),
            Observe.Run("SimulateDamped", model.SimulateDamped(new(310, 18), Wood, dt: 0.12, steps: 50)),
            Observe.Set("DampedEquilibria", model.DampedEquilibria(Wood)),
            Observe.Set("DampedEquilibria with a low limit", model.DampedEquilibria(Wood with { M = 31 })),
        ]).After("damped-change", "damped-run", "damped-equilibria");
    }
}
