namespace PopLab.Checks;

internal sealed class HollingTannerHiddenChecks : HiddenChecks<IHollingTanner>
{
    private static readonly LeslieGowerConstants Leslie = new(R: 0.75, K: 140, G: 0.031, S: 0.26, J: 0.35);
    private static readonly HollingTannerConstants Constants = new(R: 1.3, K: 83, U: 2.2, HalfFull: 9, S: 0.17, J: 0.6);
    private static readonly PredatorPrey Start = new(Prey: 37, Predators: 6);

    public HollingTannerHiddenChecks()
    {
        Check("hidden-runs", "Both models' rates and runs are right for unseen constants", points: 4, model =>
        [
            Observe.Value("LeslieGowerRates", model.LeslieGowerRates(Start, Leslie)),
            Observe.Run("SimulateLeslieGower", model.SimulateLeslieGower(Start, Leslie, dt: 0.25, steps: 30, Integrator)),
            Observe.Value("Rates", model.Rates(Start, Constants)),
            Observe.Run("Simulate", model.Simulate(Start, Constants, dt: 0.15, steps: 40, Integrator)),
        ]).After("leslie-rates", "leslie-run", "rates", "first-run", "second-run");

        Check("hidden-analysis", "The analysis is right for unseen constants", points: 3, model =>
        [
            .. HollingTannerChecks.Isoclines(model, Constants, corner: new(90, 16)),
            Observe.Value("JacobianAt", model.JacobianAt(Start, Constants)),
            Observe.Cases("InnerEquilibrium", [0.5, 0.17], s => model.InnerEquilibrium(Constants with { S = s })),
            Observe.Set("InnerEigenvalues", model.InnerEigenvalues(Constants)),
        ]).Within(1e-4, absolute: 1e-5).After("isoclines", "jacobian", "equilibrium", "second-plane", "stability", "eigenvalues");
    }
}
