namespace PopLab.Syllabus.Tests;

public class AllelopathyTests
{
    private static readonly AllelopathyGround Dry = new(AtTips: 60, Reach: 3, Harmless: 20, Lethal: 60, CleanGermination: 0.8, Strip: 2.5);
    private static readonly AllelopathyRival Rival = new(Seeds: 2, Deaths: 1.1, Sites: 500);
    private readonly Allelopathy model = new();

    // The toxin is 60, 40, 20 and 10 ppm at these distances.
    [Fact]
    public void The_affected_zone_is_two_thirds_of_the_reach()
    {
        model.ZoneWidth(Dry).ShouldPrintAs(2.0000000m);
        new[] { 0, 1, 2, 2.5 }.Select(x => model.Germination(x, Dry)).ShouldPrintAs(0.0000000m, 0.4000000m, 0.8000000m, 0.8000000m);
    }

    // 2 m at a mean of 0.4 and 0.5 m at 0.8 make 0.48. Then 0.96 seedlings a year cannot replace 1.1 deaths.
    [Fact]
    public void The_toxin_keeps_the_rival_out_in_dry_weather() =>
        (model.MeanGermination(Dry), model.SettledPopulation(Dry, Rival), End(Dry)).ShouldPrintAs(0.4800000m, 0.0000000m, 0.0000000m);

    // 500 (1 - 1.1 / 1.6).
    [Fact]
    public void The_rival_persists_where_the_toxin_is_harmless() => End(Dry with { AtTips = 12 }).ShouldPrintAs(156.2500000m);

    // 60 × 0.75² = 33.75 ppm, so the zone is 11/9 m, h at the tips 11/32, and the mean 0.8 (1 - 121/1440) = 1319/1800.
    [Fact]
    public void Rain_lets_the_rival_back()
    {
        var wet = model.InRain(Dry, rain: 2, loss: 0.25);
        (wet.AtTips, model.ZoneWidth(wet), model.MeanGermination(wet)).ShouldPrintAs(33.7500000m, 1.2222222m, 0.7327778m);
        Enumerable.Range(0, 10_000).Average(i => model.Germination((i + 0.5) * wet.Strip / 10_000, wet)).ShouldPrintAs(0.7327778m);
        (model.SettledPopulation(wet, Rival), End(wet)).ShouldPrintAs(124.7156937m, 124.7156937m);
    }

    private double End(AllelopathyGround ground) => model.Simulate(40, ground, Rival, 0.25, 1000, Integrator).Last.State;
}
