using static PopLab.Checks.FunctionalResponsesChecks;

namespace PopLab.Checks;

internal sealed class FunctionalResponsesHiddenChecks : HiddenChecks<IFunctionalResponses>
{
    private static readonly ResponseConstants Constants =
        new(R: 1.2, Capacity: 14.5, GrowthPower: 0.55, B: 0.83, Appetite: 3.4, D: 2.3, A: 0.28, AttackPower: 0.4, E: 0.22, M: 0.51);

    private static readonly PredatorPrey State = new(Prey: 3.1, Predators: 0.7);

    public FunctionalResponsesHiddenChecks()
    {
        Check("hidden-terms", "Terms, rates and runs are right for unseen constants", points: 4, model =>
        [
            Observe.Cases("Eaten", Attacks, attack => model.Eaten(State, attack, Constants)),
            Observe.Cases("GrowthPerHead", Growths, growth => model.GrowthPerHead(5.2, growth, Constants)),
            Observe.Cases("Rates", Pairs, pair => model.Rates(State, pair.Attack, pair.Growth, Constants)),
            Observe.Run("Simulate", model.Simulate(State, ResponseAttack.Ivlev, ResponseGrowth.Schoener, Constants, dt: 0.15, steps: 30, Integrator)),
        ]).After("eaten", "growth", "rates", "runs");

        Check("hidden-analysis", "The analysis is right for unseen constants", points: 3, model =>
        [
            Observe.Cases("InnerEquilibrium", Pairs, pair => model.InnerEquilibrium(pair.Attack, pair.Growth, Constants)),
            Observe.Cases("JacobianAt", Pairs, pair => model.JacobianAt(State, pair.Attack, pair.Growth, Constants)),
            Observe.Cases("Effect", Pairs, pair => model.Effect(pair.Attack, pair.Growth, Constants)),
        ]).Within(1e-4, absolute: 1e-4).After("equilibrium", "jacobian", "effect");
    }
}
