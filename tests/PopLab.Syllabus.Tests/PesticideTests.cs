namespace PopLab.Syllabus.Tests;

public class PesticideTests
{
    private static readonly PesticideConstants Classic = new(R: 0.1, G: 0.002, M: 0.2, H: 0.0002);
    private static readonly PredatorPrey Start = new(1500, 50);
    private readonly Pesticide model = new();

    [Fact]
    public void The_second_cycle_turns_at_the_known_times()
    {
        var run = model.Simulate(Start, Classic, 0.001, 70_000, Integrator);

        (model.PeakTimes(run)[0], model.TroughTimes(run)[1]).ShouldPrintAs(45.485m, 65.281m);
        (model.SecondCyclePeak, model.SecondCycleTrough).ShouldPrintAs(45.485m, 65.281m);
    }

    [Fact]
    public void A_spray_at_the_peak_shrinks_the_later_cycles() => SwingAfterSprayAt(45.485).ShouldPrintAs(825.00m, 1198.15m);

    [Fact]
    public void A_spray_at_the_trough_enlarges_them() => SwingAfterSprayAt(65.281).ShouldPrintAs(344.18m, 2198.58m);

    [Fact]
    public void The_classic_run_holds_four_cycles() => model.PeakTimes(model.Simulate(Start, Classic, 0.1, 2000, Integrator)).Should().HaveCount(4);

    private PesticideSwing SwingAfterSprayAt(double time) =>
        model.SwingFrom(model.SimulateSprayed(Start, Classic, new(Row: 10_000, Survival: 0.55), time / 10_000, 22_000, Integrator), 10_000);
}
