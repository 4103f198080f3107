namespace PopLab.Syllabus.Tests;

public class AntsTests
{
    private static readonly AntConstants Standard = new(new(0.06, 2, 0.15), new(0.08, 4, 0.12), Supply: 10, Spoilage: 0.1, Yield: 0.5, Fights: 0, Repellent: 0);
    private static readonly AntConstants Hardy = Standard with { Native = new(0.08, 4, 0.08) };
    private readonly Ants model = new();

    // 0.15/(0.5 · 0.03) = 10 beats 0.12/(0.5 · 0.02) = 12, and 10 grams keep (10 - 1)/(0.03 · 10) = 30 ants.
    [Fact]
    public void The_invader_wins_by_breaking_even_on_less_food()
    {
        (model.BreakEvenFood(Standard.Argentine, Standard), model.BreakEvenFood(Standard.Native, Standard)).ShouldPrintAs(10.0000000m, 12.0000000m);
        model.ExploitationWinner(Standard).Should().Be(AntSpecies.Argentine);
        model.ArgentineAlone(Standard).ShouldPrintAs(30.0000000m, 0.0000000m, 10.0000000m);
        End(Standard).ShouldPrintAs(30.0000m, 0.0000m, 10.0000m);
    }

    // They break even on 8 grams, which keep (10 - 0.8)/(0.02 · 8) = 57.5 of them. On 10 grams they grow by 0.1 - 0.08 a head.
    [Fact]
    public void Hardier_natives_win_in_peace()
    {
        model.ExploitationWinner(Hardy).Should().Be(AntSpecies.Native);
        model.NativeGrowthWhenRare(Hardy).ShouldPrintAs(0.0200000m);
        End(Hardy).ShouldPrintAs(0.0000m, 57.5000m, 8.0000m);
    }

    // Thirty invaders cost each native 30 · 0.005 a week.
    [Fact]
    public void Interference_overturns_that_result()
    {
        var war = Hardy with { Fights = 0.001, Repellent = 0.004 };
        model.NativeGrowthWhenRare(war).ShouldPrintAs(-0.1300000m);
        End(war).ShouldPrintAs(30.0000m, 0.0000m, 10.0000m);
    }

    private AntPatch End(AntConstants c) => model.Simulate(new(12, 15, 20), c, 0.5, 2400, Integrator).Last.State;
}
