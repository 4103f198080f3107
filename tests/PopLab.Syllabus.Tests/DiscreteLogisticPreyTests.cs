namespace PopLab.Syllabus.Tests;

public class DiscreteLogisticPreyTests
{
    private static readonly DailyPreyConstants Standard = new(R: 0.1, K: 10000, B: 0.001, S: 0.05, C: 50);
    private static readonly PredatorPrey Start = new(1000, 20);
    private readonly DiscreteLogisticPrey model = new();

    [Fact]
    public void Day_1000_has_the_known_populations()
    {
        model.Simulate(Start, Standard, 1000).Last.ShouldPrintAs(1000.0m, 2500.0162974m, 75.0017757m);
        model.Simulate(Start, Standard with { C = 250 }, 1000).Last.State.ShouldPrintAs(9999.9736841m, 0.0002368m);
    }

    [Theory]
    [InlineData(9.5237, DailyPreyFate.OscillationsGrow)]
    [InlineData(9.5239, DailyPreyFate.Settles)]
    [InlineData(199.999, DailyPreyFate.Settles)]
    [InlineData(200, DailyPreyFate.PredatorsStarve)]
    public void The_fate_changes_at_the_known_borders(double kills, DailyPreyFate fate) => model.Classify(Standard with { C = kills }).Should().Be(fate);

    [Theory]
    [InlineData(9.2, true)]
    [InlineData(9.8, false)]
    public void A_small_push_grows_only_below_the_border(double kills, bool grows)
    {
        var c = Standard with { C = kills };
        var rest = model.InnerEquilibrium(c);
        var swings = model.Simulate(rest with { Prey = rest.Prey + 1 }, c, 5000).Select(row => Math.Abs(row.State.Prey - rest.Prey)).ToList();
        (swings.TakeLast(200).Max() > swings.Take(200).Max()).Should().Be(grows);
    }

    // The day comes from the same recurrence in Python.
    [Fact]
    public void Efficient_predators_bring_an_extinction_on_day_464()
    {
        model.DayOfExtinction(model.Simulate(Start, Standard with { C = 8 }, 1000)).Should().Be(464);
        model.DayOfExtinction(model.Simulate(Start, Standard, 1000)).Should().Be(-1);
    }

    // The prey stay at sC/b = 2500, while (r/b)(1 - 2500/K) goes from 75 to 87.5 and to 150.
    [Fact]
    public void Only_predators_gain_from_a_better_patch_and_a_rich_one_is_unstable()
    {
        model.InnerEquilibrium(Standard with { K = 20000 }).ShouldPrintAs(2500.0000000m, 87.5000000m);
        model.InnerEquilibrium(Standard with { R = 0.2 }).ShouldPrintAs(2500.0000000m, 150.0000000m);
        new[] { model.EffectOfLargerK, model.EffectOfLargerR }.Should().AllBeEquivalentTo(new DailyPreyEffect(Trend.StaysTheSame, Trend.Rises));
        model.Classify(Standard with { K = 60000 }).Should().Be(DailyPreyFate.OscillationsGrow);
    }
}
