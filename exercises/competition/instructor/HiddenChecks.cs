namespace PopLab.Checks;

internal sealed class CompetitionHiddenChecks : HiddenChecks<ICompetition>
{
    private static readonly CompetitionConstants Constants = new(R1: 1.15, R2: 0.38, K1: 74, K2: 163, Alpha: 0.27, Beta: 1.45);
    private static readonly CompetitionConstants[] Contests =
        [Constants with { Alpha = 0.52, Beta = 2.6 }, Constants, Constants with { Alpha = 0.49 }, Constants with { Beta = 2.35 }];

    public CompetitionHiddenChecks()
    {
        Check("hidden-run", "Rates, flow and runs are right for unseen constants", points: 4, model =>
        [
            Observe.Value("Rates", model.Rates(new(21, 57), Constants)),
            Observe.Cases("FlowAt", [new Competitors(66, 45), new(9, 190), new(12, 30), new(90, 170)], now => model.FlowAt(now, Constants)),
            Observe.Run("Simulate", model.Simulate(new(3, 17), Constants, dt: 0.3, steps: 40, Integrator)),
        ]).After("rates", "flow", "classic-run", "unequal-run");

        Check("hidden-plane", "Isoclines, equilibria and outcomes are right for unseen constants", points: 4, model =>
        [
            Observe.Value("Intercepts", (model.Species1Intercepts(Constants), model.Species2Intercepts(Constants))),
            .. CompetitionChecks.Isoclines(model, Constants, corner: new(120, 290)),
            .. Contests.Select(c => Observe.Equilibria("Equilibria", model.Equilibria(c))),
            Observe.Cases("Classify", Contests, c => model.Classify(c)),
        ]).After("intercepts", "isoclines", "equilibria", "unequal-plane", "other-equilibria", "classify");
    }
}
