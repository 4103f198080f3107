namespace PopLab.Syllabus.Tests;

public class KrillAndWhalesTests
{
    private static readonly KrillAndWhalesConstants Ocean = new(R: 1.2, M: 500, A: 0.004, S: 0.08, J: 0.4);
    private static readonly DampedBirthsConstants Wood = new(A: 2, B: 0.02, G: 0.01, D: 1.06, M: 500);
    private readonly KrillAndWhales model = new();

    // k = r / (r / M + aj) = 1.2 / (0.0024 + 0.0016), and w = jk.
    [Fact]
    public void Krill_and_whales_settle_at_the_known_equilibrium()
    {
        model.Coexistence(Ocean).ShouldPrintAs(300.0000000m, 120.0000000m);
        model.Simulate(new(450, 5), Ocean, 0.25, 2000).Last.State.ShouldPrintAs(300.0000000m, 120.0000000m);
    }

    // (1.2 * 250 * 0.5 - 0.004 * 250 * 50) * 0.5 and 0.08 * 50 * (1 - 50 / 100) * 0.5.
    [Fact]
    public void One_change_agrees_with_the_sum_on_paper() => model.Change(new(250, 50), Ocean, 0.5).ShouldPrintAs(50.0000000m, 1.0000000m);

    // h = a / b = 100, and s = d / (g (1 - h / M)) = 1.06 / 0.008.
    [Fact]
    public void Damped_births_end_the_cycles()
    {
        model.DampedEquilibria(Wood).ShouldPrintAs(0.0000000m, 0.0000000m, 132.5000000m, 100.0000000m);
        model.SimulateDamped(new(100, 15), Wood, 0.01, 20_000).Last.State.ShouldPrintAs(132.50000m, 100.00000m);
    }

    [Fact]
    public void Predators_with_too_low_a_limit_cannot_hold_the_prey()
    {
        model.DampedEquilibria(Wood with { M = 90 }).ShouldPrintAs(0.0000000m, 0.0000000m);
        model.SimulateDamped(new(100, 15), Wood with { M = 90 }, 0.001, 10_000).Last.State.Prey.Should().BeGreaterThan(5000);
    }
}
