namespace PopLab.Checks;

internal sealed class SparrowsAndCropsHiddenChecks : HiddenChecks<ISparrowsAndCrops>
{
    private static readonly SparrowConstants Constants = new(R: 1.7, K: 230, A: 0.026, B: 0.008, F: 0.015, M: 0.9, P: 0.043, G: 1.3, L: 35);
    private static readonly SparrowCull Cull = new(Rate: 3.1, From: 1.3, Until: 3.7);
    private static readonly SparrowField Start = new(Crop: 150, Insects: 22, Sparrows: 28);

    public SparrowsAndCropsHiddenChecks()
    {
        Check("hidden-run", "Rates and runs are right for unseen constants", points: 3, model =>
        [
            Observe.Cases("Rates", [0.4, 2.9, 5.2], time => model.Rates(time, Start, Constants, Cull)),
            Observe.Run("Simulate", model.Simulate(Start, Constants, Cull, dt: 0.2, steps: 35, Integrator)),
        ]).After("rates", "cull", "campaign", "second-run");

        Check("hidden-balance", "Steady states and the balance are right for unseen constants", points: 3, model =>
        [
            Observe.Cases("SteadyState", [11.0, 70], sparrows => model.SteadyState(sparrows, Constants)),
            Observe.Value("Balance", model.Balance(Constants)),
        ]).After("steady-state", "no-insects", "balance");
    }
}
