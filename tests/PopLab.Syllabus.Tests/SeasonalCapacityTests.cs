namespace PopLab.Syllabus.Tests;

public class SeasonalCapacityTests
{
    private static readonly SeasonalCapacityConstants Classic = new(R: 0.3, Lowest: 30, Slope: 6);
    private readonly SeasonalCapacity model = new();

    [Fact]
    public void The_capacity_tops_at_186_every_year() =>
        (model.HighestCapacity(Classic), model.Capacity(130, Classic), model.Capacity(156, Classic)).ShouldPrintAs(186.0000000m, 186.0000000m, 30.0000000m);

    [Fact]
    public void Weekly_steps_give_the_known_values()
    {
        var run = model.Simulate(2, Classic, 1, 104, Integrator);
        (run[52].State, model.PeakOf(run)).ShouldPrintAs(44.6882584m, 81.0000000m, 172.4395308m);
    }

    [Fact]
    public void Steps_of_a_tenth_give_the_known_values()
    {
        var run = model.Simulate(2, Classic, 0.1, 1040, Integrator);
        (run[520].State, model.PeakOf(run).Population).ShouldPrintAs(44.6231384m, 170.2991795m);
    }

    [Fact]
    public void A_faster_breeder_peaks_sooner_after_the_capacity()
    {
        new[] { 0.15, 0.3, 0.6, 1.2 }.Select(r => model.PeakOf(model.Simulate(60, Classic with { R = r }, 0.1, 520, Integrator)).Week)
            .Should().BeInDescendingOrder().And.OnlyHaveUniqueItems().And.OnlyContain(week => week > 26);
        (model.WhenThePopulationPeaks, model.GapWithFasterGrowth).Should().Be((SeasonalCapacityTiming.Later, Trend.Falls));
    }
}
