using PopLab.Checks;

namespace PopLab.Syllabus.Tests;

public class SeasonalPreyTests
{
    private static readonly SeasonalPreyLogs Start = new(Math.Log(100), Math.Log(15));
    private readonly SeasonalPrey model = new();

    [Fact]
    public void Without_seasons_the_orbit_has_the_period_of_hawks_and_squirrels() =>
        model.Simulate(new(100, 15), Constants(0, 1), 5.4557696 / 2000, 2000, Integrator).Last.State.ShouldPrintAs(100.0000m, 15.0000m);

    [Fact]
    public void Populations_logarithms_and_the_gauge_follow_one_orbit()
    {
        var plain = model.Simulate(new(100, 15), Constants(0.5, 2), Math.PI / 1000, 3000, Integrator).Last.State;
        var logs = model.Section(Start, Constants(0.5, 2), 1000, 3, Integrator)[3];
        var gauged = ChaosGauge.Measure(new(2, 0.5, 2), pace: 0.1).Section[2];

        (logs.LogPrey - Math.Log(plain.Prey), logs.LogPredators - Math.Log(plain.Predators)).ShouldPrintAs(0.000000m, 0.000000m);
        (logs.LogPrey - gauged.LogPrey, logs.LogPredators - gauged.LogPredators).ShouldPrintAs(0.00000m, 0.00000m);
    }

    [Fact]
    public void Regular_motion_has_the_known_exponent()
    {
        model.Lyapunov(Start, Constants(0.5, 2 * Math.PI), 25, 1000, Integrator).ShouldPrintAs(0.002m);
        ChaosGauge.Measure(new(2, 0.5, 2 * Math.PI)).Exponent.ShouldPrintAs(0.002m);
    }

    // One chaotic run of 1000 months is a draw from a spread, about a factor of two wide. The known values are such draws.
    [Theory]
    [InlineData(0.5, 2, 0.07)]
    [InlineData(1.2, 3, 0.14)]
    public void Chaos_has_the_known_exponent_and_clears_the_mark_however_it_is_nudged(double a, double p, double known)
    {
        var exponents = Enumerable.Range(0, 20).Select(i => ChaosGauge.Measure(new(2, a + i * 1e-9, p)).Exponent).ToList();

        exponents.Average().Should().BeInRange(known / 2, 2 * known);
        exponents.Min().Should().BeGreaterThan(0.035, "the mark for chaos is 0.02");
    }

    // Any difference in the last bit of any step would have grown to whole units by the end.
    // The values are from the same arithmetic in C, compiled without fused multiply-add.
    [Fact]
    public void The_gauge_follows_the_same_chaotic_orbit_on_every_machine() =>
        ChaosGauge.Measure(new(2, 0.5, 2)).Section[^1].ShouldPrintAs(5.7251809m, 1.4446027m);

    [Theory]
    [InlineData(10, 9.99, 0.1)]
    [InlineData(10, 9.99, 5)]
    [InlineData(10, 9.99, 30)]
    [InlineData(0.1, 0.099, 0.1)]
    [InlineData(0.1, 0.099, 30)]
    [InlineData(2, 1.99, 2)]
    public void The_gauge_stays_finite_under_the_strongest_seasons_allowed(double f, double a, double p) =>
        ChaosGauge.Measure(new(f, a, p)).Exponent.Should().BeInRange(-0.01, 1);

    private static SeasonalPreyConstants Constants(double a, double p) => new(F: 2, a, p, B: 0.02, G: 0.01, D: 1.06);
}
