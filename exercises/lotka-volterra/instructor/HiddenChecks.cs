namespace PopLab.Checks;

internal sealed class LotkaVolterraHiddenChecks : HiddenChecks<ILotkaVolterra>
{
    private static readonly LotkaVolterraConstants Constants = new(R: 1.3, G: 0.047, M: 0.62, H: 0.0089);
    private static readonly PredatorPrey Start = new(Prey: 113, Predators: 19);

    public LotkaVolterraHiddenChecks()
    {
        Check("hidden-run", "Steps and runs are right for unseen constants", points: 4, model =>
        [
            Observe.Value("Rates", model.Rates(Start, Constants)),
            Observe.Value("EulerStep", model.EulerStep(Start, Constants, dt: 0.07)),
            Observe.Value("HeunStep", model.HeunStep(Start, Constants, dt: 0.07)),
            Observe.Run("Simulate", model.Simulate(Start, Constants, dt: 0.07, steps: 90)),
        ]).After("rates", "euler-step", "heun-step", "classic-run", "second-run");

        Check("hidden-analysis", "The analysis is right for unseen constants", points: 3, model =>
        [
            .. LotkaVolterraChecks.Isoclines(model, Constants, corner: new(190, 75)),
            Observe.Equilibria("Equilibria", model.Equilibria(Constants)),
            Observe.Value("JacobianAt", model.JacobianAt(Start, Constants)),
            Observe.Set("EigenvaluesAt", model.EigenvaluesAt(Start, Constants)),
            Observe.Value("Conserved", model.Conserved(Start, Constants)),
        ]).After("isoclines", "equilibria", "second-plane", "jacobian", "eigenvalues", "conserved");
    }
}
