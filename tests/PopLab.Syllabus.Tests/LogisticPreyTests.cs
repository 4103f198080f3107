namespace PopLab.Syllabus.Tests;

public class LogisticPreyTests
{
    private static readonly LogisticPreyConstants Standard = new(A: 0.1, K: 10000, B: 0.001, C: 0.05, D: 0.00002);
    private readonly LogisticPrey model = new();

    // c/d = 2500 is a quarter of K, so y = 100 · 3/4, the trace is -0.1/4 and the determinant 0.005 · 3/4.
    [Fact]
    public void The_standard_run_settles_at_the_inner_equilibrium()
    {
        model.Equilibria(Standard).Single(each => each.Stability == Stability.Stable).State.ShouldPrintAs(2500.0000000m, 75.0000000m);
        model.InnerSlopes(Standard).ShouldPrintAs(-0.025000000m, 0.003750000m);
        model.Simulate(new(1000, 20), Standard, 0.5, 4000, Integrator).Last.State.ShouldPrintAs(2500.00000m, 75.00000m);
    }

    // With u = C/200, trace² = 4 · determinant reads u² + 2u - 2 = 0, so C = 200(√3 - 1) = 146.41.
    [Theory]
    [InlineData(146.4, LogisticPreyEnding.Spiral, 3)]
    [InlineData(146.5, LogisticPreyEnding.Node, 3)]
    [InlineData(199.9, LogisticPreyEnding.Node, 3)]
    [InlineData(200.1, LogisticPreyEnding.PredatorsStarve, 2)]
    public void The_endings_change_at_the_derived_borders(double kills, LogisticPreyEnding ending, int equilibria)
    {
        var c = model.FromDaily(0.1, 10000, 0.001, 0.05, kills);
        model.Classify(c).Should().Be(ending);
        model.Equilibria(c).Should().HaveCount(equilibria).And.ContainSingle(each => each.Stability == Stability.Stable);
        model.Equilibria(c).Should().AllSatisfy(each => model.Rates(each.State, c).ShouldPrintAs(0.000000000m, 0.000000000m));
    }

    [Fact]
    public void Swings_die_away_where_the_daily_model_lets_them_grow() =>
        model.Simulate(new(1000, 20), model.FromDaily(0.1, 10000, 0.001, 0.05, 8), 0.5, 16_000, Integrator).Last.State.ShouldPrintAs(400.00m, 96.00m);
}
