namespace PopLab.Syllabus.Tests;

public class CrowdingTests
{
    private static readonly CrowdingConstants Example = new(B0: 0.9, D0: 0.3, Beta: 0.002, Delta: 0.001);
    private readonly Crowding model = new();

    // 0.9 - 0.002 N = 0.3 + 0.001 N at N = 200, where both are 0.5.
    [Fact]
    public void Births_equal_deaths_at_the_capacity()
    {
        (model.IntrinsicRate(Example), model.Capacity(Example), model.BirthsAtCapacity(Example)).ShouldPrintAs(0.6000000m, 200.0000000m, 100.0000000m);
        (model.BirthsPerHead(200, Example), model.DeathsPerHead(200, Example)).ShouldPrintAs(0.5000000m, 0.5000000m);
    }

    // The odds N / (K - N) start at 1 / 19 and grow at the rate r, so N is half of K at ln 19 / 0.6.
    [Fact]
    public void The_trajectory_is_the_logistic_one()
    {
        var halfWay = Math.Log(19) / 0.6;
        model.Exact(10, Example, halfWay).ShouldPrintAs(100.0000000m);
        model.Simulate(10, Example, halfWay / 5000, 5000, Integrator).Last.State.ShouldPrintAs(100.0000m);
    }

    [Fact]
    public void Crowding_raises_deaths_and_lowers_the_rest() =>
        new[] { model.PineDeaths, model.SeedsPerPlant, model.BluegillWeight, model.DucklingGrowth }
            .Should().Equal(Trend.Rises, Trend.Falls, Trend.Falls, Trend.Falls);
}
