namespace PopLab.Checks;

internal sealed class SeasonalCapacityHiddenChecks : HiddenChecks<ISeasonalCapacity>
{
    private static readonly SeasonalCapacityConstants Constants = new(R: 0.44, Lowest: 63, Slope: 11.5);

    public SeasonalCapacityHiddenChecks()
    {
        Check("hidden-capacity", "The capacity is right for unseen constants", points: 2, model =>
        [
            Observe.Cases("Capacity", [12.3, 38.9, 171.6, 566.1], time => model.Capacity(time, Constants)),
            Observe.Value("HighestCapacity", model.HighestCapacity(Constants)),
        ]).After("capacity", "highest");

        Check("hidden-run", "Rates, runs and peaks are right for unseen constants", points: 3, model =>
        [
            Observe.Cases("Rate", [12.3, 99.4], time => model.Rate(time, n: 151, Constants)),
            Observe.Run("Simulate", model.Simulate(start: 9, Constants, dt: 0.7, steps: 90, Integrator)),
            Observe.Value("PeakOf", model.PeakOf(SeasonalCapacityChecks.RunOf(dt: 13.2, 14, 31, 22, 19, 47.5, 3, 40))),
        ]).After("rate", "weekly-run", "fine-run", "second-run", "peak");
    }
}
