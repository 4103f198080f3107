namespace PopLab.Syllabus.Tests;

public class SparrowsAndCropsTests
{
    private static readonly SparrowConstants Standard = new(R: 3, K: 100, A: 0.05, B: 0.01, F: 0.06, M: 1.8, P: 0.12, G: 1.1, L: 20);
    private readonly SparrowsAndCrops model = new();

    // The insects fix the crop at (1.8 + 0.12 S)/0.06, and the crop fixes them at (3(1 - C/100) - 0.01 S)/0.05.
    [Fact]
    public void The_crop_loses_seven_times_what_it_gains()
    {
        model.SteadyState(20, Standard).ShouldPrintAs(70.0000000m, 14.0000000m, 20.0000000m);
        model.SteadyState(0, Standard).ShouldPrintAs(30.0000000m, 42.0000000m, 0.0000000m);
        model.Balance(Standard).ShouldPrintAs(0.2000000m, 1.4000000m);
    }

    [Fact]
    public void A_run_reaches_the_poor_state_during_a_long_cull_and_recovers_after_it()
    {
        var run = model.Simulate(new(70, 14, 20), Standard, new(Rate: 2.5, From: 2.5, Until: 42.5), 0.04, 3000, Integrator);
        run[1050].State.ShouldPrintAs(30.0000m, 42.0000m, 0.0000m);
        run.Last.State.ShouldPrintAs(70.0000m, 14.0000m, 20.0000m);
    }

    // Above 30 sparrows the insects die out, which leaves a crop of 100(1 - 0.01 · 45/3).
    [Fact]
    public void Many_sparrows_wipe_the_insects_out()
    {
        model.SteadyState(45, Standard).ShouldPrintAs(85.0000000m, 0.0000000m, 45.0000000m);
        model.Simulate(new(70, 14, 45), Standard with { L = 45 }, new(0, 0, 0), 0.04, 500, Integrator).Last.State.ShouldPrintAs(85.0000m, 0.0000m, 45.0000m);
    }
}
