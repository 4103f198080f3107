namespace PopLab.Syllabus.Tests;

public class HarvestingTests
{
    private readonly Harvesting model = new();

    [Fact]
    public void The_harvests_give_the_known_equilibria()
    {
        model.Equilibria(Classic(0)).Select(each => each.State).ShouldPrintAs(0.0000000m, 100.0000000m);
        model.Equilibria(Classic(1)).Select(each => each.State).ShouldPrintAs(11.2701665m, 88.7298335m);
        model.Equilibria(Classic(2)).Select(each => each.State).ShouldPrintAs(27.6393202m, 72.3606798m);
        model.Equilibria(Classic(2)).Select(each => each.Stability).Should().Equal(Stability.Unstable, Stability.Stable);
        model.CriticalLimit(Classic(1)).ShouldPrintAs(11.2701665m);
    }

    [Fact]
    public void There_is_no_equilibrium_above_the_largest_harvest()
    {
        model.LargestHarvest(0.1, 100).ShouldPrintAs(2.5000000m);
        model.Equilibria(Classic(2.49)).Should().HaveCount(2);
        model.Equilibria(Classic(2.51)).Should().BeEmpty();
    }

    [Theory]
    [InlineData(0, 2, 100)]
    [InlineData(1, 2, 0)]
    [InlineData(1, 15, 88.7298335)]
    [InlineData(2, 15, 0)]
    [InlineData(2, 30, 72.3606798)]
    [InlineData(2.6, 100, 0)]
    public void A_long_run_ends_at_the_stable_equilibrium_or_at_zero(double harvest, double start, double end)
    {
        model.Simulate(start, Classic(harvest), 0.5, 2000, Integrator).Last.State.Should().BeApproximately(end, 5e-8);
        model.Survives(start, Classic(harvest)).Should().Be(end > 0);
    }

    private static HarvestingConstants Classic(double harvest) => new(R: 0.1, K: 100, harvest);
}
