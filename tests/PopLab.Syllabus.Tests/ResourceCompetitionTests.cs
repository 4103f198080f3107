namespace PopLab.Syllabus.Tests;

public class ResourceCompetitionTests
{
    private static readonly ResourceConstants Classic = new(new(1.2, 0.5, 0.5, 0.25), new(1, 0.5, 0.25, 0.5), new(0.4, 12), new(0.4, 28));
    private static readonly ResourcePlot Start = new(12, 12, 12, 28);
    private readonly ResourceCompetition model = new();

    [Fact]
    public void Month_12_has_the_known_state() =>
        model.Simulate(Start, Classic, 0.005, 2400, Integrator).Last.State.ShouldPrintAs(0.543613m, 0.334948m, 2.853604m, 19.476029m);

    [Fact]
    public void B_dies_out_and_nitrogen_gains_for_ever()
    {
        var end = End(Classic);
        (end.A, end.B, end.Phosphorus).ShouldPrintAs(1.920000m, 0.000000m, 5.000000m);
        model.Rates(end, Classic).ShouldPrintAs(0.000000m, 0.000000m, 0.000000m, 0.200000m);
        model.LongRun(Classic).ShouldPrintAs(1.9200000m, 5.0000000m, 0.2000000m);
        (model.Winner(Classic), model.LongRun(Classic).Limiting, model.ClassicHasEquilibrium)
            .Should().Be((ResourceRival.A, ResourceNutrient.Phosphorus, false));
    }

    [Fact]
    public void The_balanced_renewal_brings_all_four_to_rest()
    {
        var c = Classic with { Nitrogen = new(model.BalancedNitrogenRenewal, 28) };
        model.Rates(End(c), c).ShouldPrintAs(0.000000m, 0.000000m, 0.000000m, 0.000000m);
    }

    // B then breaks even at 0.4, so nitrogen keeps 0.4/(0.4 · 0.5) = 2 plants and settles at 0.4 · 28.
    [Fact]
    public void A_hardier_B_wins_and_is_limited_by_nitrogen()
    {
        var c = Classic with { B = Classic.B with { Deaths = 0.4 } };
        model.LongRun(c).ShouldPrintAs(2.0000000m, 11.2000000m, 0.2000000m);
        (End(c).A, End(c).B, End(c).Nitrogen).ShouldPrintAs(0.0000m, 2.0000m, 11.2000m);
    }

    private ResourcePlot End(ResourceConstants c) => model.Simulate(Start, c, 0.25, 4000, Integrator).Last.State;
}
