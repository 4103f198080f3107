namespace PopLab.Syllabus.Tests;

public class LimitCyclesTests
{
    private static readonly LimitCycleConstants Rich = new(R: 1, K: 700, A: 1, D: 200, B: 0.5, M: 0.2);
    private readonly LimitCycles model = new();

    [Fact]
    public void The_poor_patch_settles_at_the_known_equilibrium()
    {
        model.InnerEquilibrium(Rich with { K = 300 }).State.ShouldPrintAs(133.333m, 185.1852m);
        model.Simulate(new(280, 30), Rich with { K = 300 }, 0.1, 3000, Integrator).Last.State.ShouldPrintAs(133.333m, 185.1852m);
    }

    [Fact]
    public void Stability_is_lost_at_the_known_capacity()
    {
        model.CriticalCapacity(Rich).ShouldPrintAs(466.667m);
        model.InnerEquilibrium(Rich with { K = 466 }).Stability.Should().Be(Stability.Stable);
        model.InnerEquilibrium(Rich with { K = 467 }).Stability.Should().Be(Stability.Unstable);
    }

    [Theory]
    [InlineData(150, 240)]
    [InlineData(650, 450)]
    public void The_known_cycle_is_reached_from_inside_and_outside(double prey, double predators) =>
        model.PreyRange(model.Simulate(new(prey, predators), Rich, 0.02, 15_000, Integrator), after: 200).ShouldPrintAs(6.268m, 561.46m);

    // The slope of f in x is -1/K + y/(x + 200)²: negative at (600, 150) and positive at (40, 230).
    [Fact]
    public void The_model_meets_the_conditions_among_many_prey_and_Lotka_and_Volterras_does_not()
    {
        model.MeetsConditions(model.SignsAt(new(600, 150), now => model.PerHead(now, Rich))).Should().BeTrue();
        model.SignsAt(new(40, 230), now => model.PerHead(now, Rich))
            .Should().Be(new KolmogorovSigns(Trend.Rises, Trend.Falls, Trend.Rises, Trend.StaysTheSame));
        model.MeetsConditions(model.SignsAt(new(600, 150), now => new(1 - now.Predators, now.Prey - 1))).Should().BeFalse();
    }

    // The top is at x = (700 - 200)/2, where y = 450²/700.
    [Fact]
    public void The_prey_isocline_has_its_hump_where_derived() => model.PreyIsocline(Rich).Max(point => point.Predators).ShouldPrintAs(289.3m);
}
