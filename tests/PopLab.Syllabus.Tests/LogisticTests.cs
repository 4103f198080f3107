namespace PopLab.Syllabus.Tests;

public class LogisticTests
{
    private static readonly LogisticConstants Classic = new(R: 0.1, K: 100);
    private readonly Logistic model = new();

    [Fact]
    public void Growth_peaks_at_half_the_capacity()
    {
        model.FastestGrowth(Classic).ShouldPrintAs(50.0000000m, 2.5000000m);
        model.Rate(50, Classic).ShouldPrintAs(2.5000000m);
        model.RatePerHead(50, Classic).ShouldPrintAs(0.0500000m);
    }

    [Fact]
    public void Euler_and_the_exact_solution_give_the_known_values_at_time_50()
    {
        model.Simulate(2, Classic, 0.1, 1200, Integrator)[500].ShouldPrintAs(50.0000000m, 74.9676782m);
        model.Simulate(120, Classic, 0.1, 1200, Integrator)[500].State.ShouldPrintAs(100.1094273m);
        model.Exact(2, Classic, 50).ShouldPrintAs(75.1789596m);
    }

    [Fact]
    public void Zero_is_unstable_and_the_capacity_stable() =>
        model.Equilibria(Classic).Should().Equal(new Equilibrium<double>(0, Stability.Unstable), new Equilibrium<double>(100, Stability.Stable));

    [Fact]
    public void The_other_forms_convert_both_ways()
    {
        (model.ToQuadratic(Classic), model.ToProduct(Classic)).ShouldPrintAs(0.1000000m, 0.0010000m, 0.0010000m, 100.0000000m);
        (model.FromQuadratic(new(0.1, 0.001)), model.FromProduct(new(0.001, 100))).ShouldPrintAs(0.1000000m, 100.0000000m, 0.1000000m, 100.0000000m);
    }
}
