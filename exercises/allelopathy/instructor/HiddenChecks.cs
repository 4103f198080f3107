namespace PopLab.Checks;

internal sealed class AllelopathyHiddenChecks : HiddenChecks<IAllelopathy>
{
    private static readonly AllelopathyGround Ground = new(AtTips: 83, Reach: 5.4, Harmless: 29, Lethal: 95, CleanGermination: 0.72, Strip: 4.6);
    private static readonly AllelopathyRival Rival = new(Seeds: 4.1, Deaths: 0.9, Sites: 1300);

    public AllelopathyHiddenChecks()
    {
        Check("hidden-ground", "Toxin and germination are right on unseen ground", points: 3, model =>
        [
            Observe.Cases("Over distance", [0.7, 4.1, 6.3], x => (model.Toxin(x, Ground), model.Germination(x, Ground))),
            Observe.Cases("Hindrance", [11.0, 58.0, 120.0], toxin => model.Hindrance(toxin, Ground)),
            Observe.Cases("The strip", [Ground, Ground with { AtTips = 21 }], ground => (model.ZoneWidth(ground), model.MeanGermination(ground))),
            Observe.Value("InRain", model.InRain(Ground, rain: 1.3, loss: 0.31)),
        ]).After("toxin", "hindrance", "germination", "zone", "mean", "rain");

        Check("hidden-rival", "An unseen rival's population is right", points: 2, model =>
        [
            Observe.Run("Simulate", model.Simulate(start: 75, Ground, Rival, dt: 0.15, steps: 25, Integrator)),
            Observe.Cases("SettledPopulation", [Rival, Rival with { Deaths = 2.5 }], rival => model.SettledPopulation(Ground, rival)),
        ]).After("runs", "settled");

        Property("hidden-loss", "Your loss per cm also works in the course's own model", points: 1, model => Observe.Value("Loss", model.LossPerCentimetre))
            .After("own-loss")
            .Requires(seen => Works(seen["Loss"].Number), "The loss must leave a zone and let the rival reach 80 plants.");
    }

    // Worked out for the handout's constants, so that a student's model cannot vouch for itself.
    private static bool Works(double loss)
    {
        var tips = 60 * (1 - loss) * (1 - loss);
        var germination = 0.8 * (1 - 3 * (tips - 20) * (tips - 20) / (200 * tips));
        return loss is > 0 and < 1 && tips > 20 && 500 * (1 - 1.1 / (2 * germination)) >= 80;
    }
}
