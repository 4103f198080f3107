namespace PopLab.Checks;

internal sealed class HawksAndSquirrelsHiddenChecks : HiddenChecks<IHawksAndSquirrels>
{
    private static readonly HawksAndSquirrelsConstants Constants = new(A: 0.93, B: 0.041, G: 0.0023, D: 0.58);
    private static readonly PredatorPrey Start = new(Prey: 340, Predators: 14);

    public HawksAndSquirrelsHiddenChecks()
    {
        Check("hidden-steps", "The difference equations are right for unseen constants", points: 4, model =>
        [
            Observe.Value("Rates", model.Rates(Start, Constants)),
            Observe.Value("Step", model.Step(Start, Constants, dt: 0.15)),
            Observe.Run("Simulate", model.Simulate(Start, Constants, dt: 0.06, steps: 40)),
            Observe.Run("MonthlyTable", model.MonthlyTable(Start, Constants, stepsPerMonth: 25, months: 9)),
        ]).After("rates", "step", "year", "table");

        Check("hidden-plane", "Orbits and the equilibrium are right for unseen constants", points: 2, model =>
        [
            Observe.Run("Orbit", model.Orbit(Start, Constants, dt: 0.3, steps: 30, Integrator)),
            Observe.Value("Coexistence", model.Coexistence(Constants)),
        ]).After("orbits", "coexistence");
    }
}
