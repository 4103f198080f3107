namespace PopLab.Checks;

internal sealed class DelayedLogisticHiddenChecks : HiddenChecks<IDelayedLogistic>
{
    private static readonly DelayedLogisticConstants Constants = new(R: 0.62, K: 87);

    public DelayedLogisticHiddenChecks()
    {
        Check("hidden-crowding", "The crowding lag and the peak are right for unseen numbers", points: 3, model =>
        [
            Observe.Run("Lag 2", model.WithCrowdingLag(start: 7.5, Constants, lag: 2, steps: 25)),
            Observe.Run("Lag 7", model.WithCrowdingLag(start: 7.5, Constants, lag: 7, steps: 25)),
            Observe.Value("PeakOf", model.PeakOf(DelayedLogisticChecks.RunOf(14, 31, 22, 47.5, 47.5, 3, 40))),
        ]).After("no-lag", "crowding-lags", "second-constants", "peak");

        Check("hidden-maturation", "The maturation lag is right for unseen numbers", points: 3, model =>
        [
            Observe.Run("Maturation", model.WithMaturationLag(start: 7.5, Constants, lag: 3, steps: 20)),
            Observe.Run("Both", model.WithBothLags(start: 7.5, Constants, crowdingLag: 5, maturationLag: 2, steps: 25)),
        ]).After("maturation-lag", "both-lags");
    }
}
