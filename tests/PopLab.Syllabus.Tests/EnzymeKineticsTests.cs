namespace PopLab.Syllabus.Tests;

public class EnzymeKineticsTests
{
    private static readonly RateConstants Classic = new(0.005, 0.005, 0.01, 0.001, 0.1, 0.1, 0.01, 0.1);
    private static readonly RateConstants Primes = new(2, 3, 5, 7, 11, 13, 17, 19);
    private readonly EnzymeKinetics model = new();

    [Fact]
    public void The_ordered_mechanism_gives_the_known_state_and_keeps_its_totals()
    {
        var run = model.SimulateOrdered(new(100, 90, 10, 0, 0, 0, 0, 0), Classic, 0.1, 400, Integrator);
        run[100].State.ShouldPrintAs(90.0169541m, 80.1609021m, 0.1382633m, 0.1439480m, 7.2218544m, 2.4959343m, 2.6172435m, 0.1213092m);
        model.OrderedTotals(run.Last.State).ShouldPrintAs(10.000000000m, 100.000000000m, 90.000000000m);
    }

    [Fact]
    public void The_ping_pong_mechanism_gives_the_known_state_and_keeps_its_totals()
    {
        var run = model.SimulatePingPong(new(100, 90, 10, 0, 0, 0, 0, 0), Classic, 0.1, 400, Integrator);
        run[100].State.ShouldPrintAs(90.1712136m, 89.2640824m, 0.1978172m, 9.0748588m, 0.0180100m, 0.7093140m, 0.7539276m, 0.0266036m);
        model.PingPongTotals(run.Last.State).ShouldPrintAs(10.000000000m, 100.000000000m, 90.000000000m);
    }

    // The classic constants repeat, so they cannot show that each is in its place. With everything at 1, the net speeds are -1, -2, -2 and -2.
    [Fact]
    public void Each_constant_drives_its_own_step()
    {
        model.OrderedRates(new(1, 1, 1, 1, 1, 1, 1, 1), Primes).ShouldPrintAs(1.0m, 2.0m, -1.0m, 1.0m, 0.0m, 0.0m, -2.0m, -2.0m);
        model.PingPongRates(new(1, 1, 1, 1, 1, 1, 1, 1), Primes).ShouldPrintAs(1.0m, 2.0m, -1.0m, 1.0m, 0.0m, 0.0m, -2.0m, -2.0m);
    }

    // With these constants the Michaelis constant is 4, and there half the enzyme is bound.
    [Fact]
    public void The_estimate_is_exact_when_the_complex_holds_steady()
    {
        model.SimpleRates(new(S: 4, E: 1.5, ES: 1.5, P: 0), new(2, 3, 5)).ShouldPrintAs(-7.5000000m, 0.0000000m, 0.0000000m, 7.5000000m);
        model.MichaelisMentenRate(4, totalEnzyme: 3, new(2, 3, 5)).ShouldPrintAs(7.5000000m);
    }
}
