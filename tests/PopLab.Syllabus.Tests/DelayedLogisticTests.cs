namespace PopLab.Syllabus.Tests;

public class DelayedLogisticTests
{
    private static readonly DelayedLogisticConstants Classic = new(R: 0.5, K: 1000);
    private readonly DelayedLogistic model = new();

    [Fact]
    public void The_lags_give_the_known_peaks() =>
        Enumerable.Range(1, 5).Select(lag => model.PeakOf(model.WithCrowdingLag(2, Classic, lag, 50)).Population)
            .ShouldPrintAs(1068.48907m, 1375.75561m, 1878.48251m, 2724.38556m, 3990.33433m);

    [Fact]
    public void Only_a_lag_of_5_dies_out() =>
        Enumerable.Range(0, 6).Where(lag => model.WithCrowdingLag(2, Classic, lag, 50).Last.State == 0).Should().Equal(5).And.Equal(model.ShortestFatalLag);

    // 200 + 100 × 0.8, 280 + 100 × 0.72, 352 + 140 × 0.648.
    [Fact]
    public void A_maturation_lag_delays_the_parents() =>
        model.WithMaturationLag(200, Classic, 1, 3).Select(row => row.State).ShouldPrintAs(200.000000m, 280.000000m, 352.000000m, 442.720000m);

    // 200 + 100 × 0.8, 280 + 100 × 0.8, 360 + 140 × 0.8, 472 + 180 × 0.72.
    [Fact]
    public void Each_lag_delays_its_own_term() =>
        model.WithBothLags(200, Classic, crowdingLag: 2, maturationLag: 1, 4).Select(row => row.State)
            .ShouldPrintAs(200.000000m, 280.000000m, 360.000000m, 472.000000m, 601.600000m);
}
