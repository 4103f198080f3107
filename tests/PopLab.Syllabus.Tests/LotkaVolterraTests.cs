namespace PopLab.Syllabus.Tests;

public class LotkaVolterraTests
{
    private static readonly LotkaVolterraConstants Classic = new(R: 0.1, G: 0.002, M: 0.2, H: 0.0002);
    private static readonly PredatorPrey Start = new(1500, 50);
    private readonly LotkaVolterra model = new();

    [Fact]
    public void Heun_gives_the_known_state_at_time_50() =>
        model.Simulate(Start, Classic, 0.1, 2000)[500].ShouldPrintAs(50.0000000m, 1341.7045399m, 74.8517228m);

    [Fact]
    public void The_true_orbit_has_the_known_period_and_range()
    {
        var run = Integrator.RungeKutta4(now => model.Rates(now, Classic), Start, 0.0005, 92_000);

        // The prey turn where the predators cross 50.
        var crossings = run.Zip(run.Skip(1)).Skip(1).Where(pair => (pair.First.State.Predators < 50) != (pair.Second.State.Predators < 50))
            .Select(pair => pair.First.Time + 0.0005 * (50 - pair.First.State.Predators) / (pair.Second.State.Predators - pair.First.State.Predators)).ToList();
        crossings[1].ShouldPrintAs(45.4849111m);
        Integrator.RungeKutta4(now => model.Rates(now, Classic), Start, crossings[0] / 10_000, 10_000).Last.State.Prey.ShouldPrintAs(625.7825342m);
        run.Max(row => row.State.Prey).ShouldPrintAs(1500.0000000m);
    }

    [Fact]
    public void The_origin_is_a_saddle_and_the_inner_equilibrium_a_centre()
    {
        model.Equilibria(Classic).Select(each => each.State).ShouldPrintAs(0.0000000m, 0.0000000m, 1000.0000000m, 50.0000000m);
        model.Equilibria(Classic).Select(each => each.Stability).Should().Equal(Stability.Saddle, Stability.Centre);
        model.EigenvaluesAt(new(0, 0), Classic).ShouldPrintAs(0.1000000m, 0.0000000m, -0.2000000m, 0.0000000m);
        model.EigenvaluesAt(new(1000, 50), Classic).ShouldPrintAs(0.0000000m, 0.1414214m, 0.0000000m, -0.1414214m);
        model.JacobianAt(new(500, 20), Classic).ShouldPrintAs(0.0600000m, -1.0000000m, 0.0040000m, -0.1000000m);
    }

    [Fact]
    public void Each_rate_is_zero_on_its_isocline()
    {
        model.PreyIsocline(Classic, new(1800, 110)).Select(point => model.Rates(point, Classic).Prey).ShouldPrintAs(0.0000000m, 0.0000000m);
        model.PredatorIsocline(Classic, new(1800, 110)).Select(point => model.Rates(point, Classic).Predators).ShouldPrintAs(0.0000000m, 0.0000000m);
    }

    [Fact]
    public void V_holds_on_the_true_orbit_and_climbs_with_Euler()
    {
        double Drift(PredatorPrey end) => model.Conserved(end, Classic) - model.Conserved(Start, Classic);

        Drift(Integrator.RungeKutta4(now => model.Rates(now, Classic), Start, 0.01, 20_000).Last.State).ShouldPrintAs(0.0000000000m);
        Drift(Enumerable.Range(0, 2000).Aggregate(Start, (now, _) => model.EulerStep(now, Classic, 0.1))).Should().BeGreaterThan(0.005);
    }
}
