namespace PopLab.Syllabus.Tests;

public class AlleeTests
{
    // The root of r0 / alpha is 40 for the first and 60 for the second.
    private static readonly AlleeConstants Strong = new(R0: 0.2, Alpha: 0.000125, Eta: 60);
    private static readonly AlleeConstants Weak = new(R0: 0.18, Alpha: 0.00005, Eta: 40);
    private readonly Allee model = new();

    // 0.2 - 3600 / 8000, 120 / 8000 and -1 / 8000.
    [Fact]
    public void The_polynomial_is_the_square_multiplied_out() => model.ToPolynomial(Strong).ShouldPrintAs(-0.250000000m, 0.015000000m, -0.000125000m);

    [Fact]
    public void A_strong_effect_has_a_threshold_that_parts_the_runs()
    {
        model.Classify(Strong).Should().Be(AlleeEffect.Strong);
        model.Equilibria(Strong).Select(each => each.State).ShouldPrintAs(0.0000000m, 20.0000000m, 100.0000000m);
        model.Equilibria(Strong).Select(each => each.Stability).Should().Equal(Stability.Stable, Stability.Unstable, Stability.Stable);
        (End(19.9, Strong), End(20.1, Strong)).ShouldPrintAs(0.0000000m, 100.0000000m);
    }

    [Fact]
    public void A_weak_effect_lets_the_smallest_start_grow()
    {
        model.Classify(Weak).Should().Be(AlleeEffect.Weak);
        model.Equilibria(Weak).Select(each => each.Stability).Should().Equal(Stability.Unstable, Stability.Stable);
        (model.StableSize(Weak), End(0.1, Weak)).ShouldPrintAs(100.0000000m, 100.0000000m);
    }

    [Fact]
    public void At_the_best_size_growth_per_head_is_above_the_logistic_line() =>
        (model.RatePerHead(60, Strong), model.LogisticPerHead(60, Strong), model.Rate(60, Strong)).ShouldPrintAs(0.2000000m, 0.0800000m, 12.0000000m);

    private double End(double start, AlleeConstants c) => model.Simulate(start, c, 0.25, 1200, Integrator).Last.State;
}
