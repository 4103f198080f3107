namespace PopLab.Checks;

internal sealed class RabbitsAndFoxesHiddenChecks : HiddenChecks<IRabbitsAndFoxes>
{
    private static readonly RabbitsAndFoxesConstants Constants = new(A: 0.085, B: 0.0017, C: 0.33, E: 0.24);
    private static readonly PredatorPrey Start = new(Prey: 640, Predators: 71);

    public RabbitsAndFoxesHiddenChecks()
    {
        Check("hidden-equations", "Flows, runs and equilibria are right for unseen constants", points: 4, model =>
        [
            Observe.Value("Flows", model.Flows(Start, Constants)),
            Observe.Run("Simulate", model.Simulate(Start, Constants, steps: 40)),
            Observe.Equilibria("Equilibria", model.Equilibria(Constants)),
            Observe.Value("SpiralFactor", model.SpiralFactor(Constants)),
        ]).After("flows", "near", "equilibria", "formulas", "spiral");

        Check("hidden-model", "The stock-and-flow model is right for unseen constants", points: 2, model =>
            RabbitsAndFoxesChecks.Run(model.Build(Start, Constants), steps: 40)).After("structure", "model-run");
    }
}
