namespace PopLab.Syllabus.Tests;

public class HollingTannerTests
{
    private static readonly HollingTannerConstants First = new(R: 0.4, K: 900, U: 2.5, HalfFull: 200, S: 0.1, J: 0.5);
    private static readonly HollingTannerConstants Second = new(R: 0.3, K: 1000, U: 1, HalfFull: 200, S: 0.03, J: 0.45);
    private readonly HollingTanner model = new();

    [Fact]
    public void Heun_gives_the_known_state_at_time_50() =>
        model.Simulate(new(25, 5), First, 0.1, 3000, Integrator)[500].State.ShouldPrintAs(299.9377883m, 175.8829025m);

    [Fact]
    public void Both_classic_sets_have_the_known_equilibrium_and_eigenvalues()
    {
        model.InnerEquilibrium(First).State.ShouldPrintAs(262.0063224m, 131.0031612m);
        model.InnerEigenvalues(First).ShouldPrintAs(-0.0278m, 0.1521m, -0.0278m, -0.1521m);
        model.InnerEquilibrium(Second).State.ShouldPrintAs(655.2343178m, 294.8554430m);
        model.InnerEigenvalues(Second).ShouldPrintAs(-0.0737m, 0.0346m, -0.0737m, -0.0346m);
    }

    [Fact]
    public void Each_rate_is_zero_on_its_isocline()
    {
        model.PreyIsocline(First).Skip(1).Max(point => Math.Abs(model.Rates(point, First).Prey)).ShouldPrintAs(0.000000000m);
        model.Rates(model.PredatorIsocline(First)[^1], First).Predators.ShouldPrintAs(0.000000000m);
    }

    [Theory]
    [InlineData(0.04, Stability.Unstable)]
    [InlineData(0.05, Stability.Stable)]
    public void The_label_agrees_with_what_a_small_push_does(double s, Stability stability)
    {
        var (rest, label) = model.InnerEquilibrium(First with { S = s });
        var run = model.Simulate(rest with { Prey = rest.Prey + 1 }, First with { S = s }, 0.5, 2000, Integrator);
        label.Should().Be(stability);
        (run.TakeLast(200).Max(row => row.State.Prey) < rest.Prey + 1).Should().Be(stability == Stability.Stable);
    }

    // With P = jN, the prey's bracket is zero at N = K/(1 + gjK) = 900/3.7.
    [Fact]
    public void Leslie_and_Gowers_model_settles_at_the_derived_state() =>
        model.SimulateLeslieGower(new(25, 5), new(0.4, 900, 0.006, 0.1, 0.5), 0.1, 3000, Integrator).Last.State.ShouldPrintAs(243.243243m, 121.621622m);
}
