namespace PopLab.Syllabus.Tests;

public class FunctionalResponsesTests
{
    private static readonly ResponseConstants Standard =
        new(R: 0.9, Capacity: 4, GrowthPower: 0.35, B: 0.55, Appetite: 1.5, D: 1.2, A: 0.7, AttackPower: 0.6, E: 0.4, M: 0.24);

    private readonly FunctionalResponses model = new();

    // At x = 4 and y = 3: 0.55 · 12, 18/5.2, 4.5(1 - 1/e), 4.5 · √4 and 72/17.44. At x = 1: 0.9 times 1, 3/4, √4 - 1 and 3.
    [Fact]
    public void Each_term_gives_the_value_worked_out_by_hand()
    {
        var c = Standard with { A = 0.25, AttackPower = 0.5, GrowthPower = 0.5 };
        Enum.GetValues<ResponseAttack>().Select(attack => model.Eaten(new(4, 3), attack, c))
            .ShouldPrintAs(6.600000m, 3.461538m, 2.844543m, 9.000000m, 4.128440m);
        Enum.GetValues<ResponseGrowth>().Select(growth => model.GrowthPerHead(1, growth, c)).ShouldPrintAs(0.900000m, 0.675000m, 0.900000m, 2.700000m);
    }

    [Fact]
    public void Both_rates_vanish_at_the_inner_equilibrium_of_every_pair() =>
        (from attack in Enum.GetValues<ResponseAttack>()
         from growth in Enum.GetValues<ResponseGrowth>()
         select model.Rates(model.InnerEquilibrium(attack, growth, Standard), attack, growth, Standard))
        .Should().HaveCount(20).And.AllSatisfy(rates => rates.ShouldPrintAs(0.000000000m, 0.000000000m));

    // The equilibrium is (0.8, 1.2), and the slopes there are rx/(x + D), -m/e, ekyD/(x + D)² and 0.
    [Fact]
    public void Saturation_alone_makes_the_inner_state_unstable()
    {
        model.JacobianAt(new(0.8, 1.2), ResponseAttack.Holling, ResponseGrowth.Constant, Standard)
            .ShouldPrintAs(0.3600000m, -0.6000000m, 0.2160000m, 0.0000000m);
        model.Effect(ResponseAttack.Holling, ResponseGrowth.Constant, Standard).Should().Be(ResponseEffect.Destabilises);
    }

    // Takahashi's trace is r(2m/(ek) - 1), which changes sign at m = 0.3. Holling's with Pielou does so at K = D + 2x = 2.8.
    [Theory]
    [InlineData(ResponseAttack.MassAction, ResponseGrowth.Constant, 4, 0.24, ResponseEffect.Neutral)]
    [InlineData(ResponseAttack.MassAction, ResponseGrowth.Pielou, 4, 0.24, ResponseEffect.Stabilises)]
    [InlineData(ResponseAttack.Takahashi, ResponseGrowth.Constant, 4, 0.29, ResponseEffect.Stabilises)]
    [InlineData(ResponseAttack.Takahashi, ResponseGrowth.Constant, 4, 0.31, ResponseEffect.Destabilises)]
    [InlineData(ResponseAttack.Holling, ResponseGrowth.Pielou, 2.75, 0.24, ResponseEffect.Stabilises)]
    [InlineData(ResponseAttack.Holling, ResponseGrowth.Pielou, 2.85, 0.24, ResponseEffect.Destabilises)]
    public void The_effect_changes_at_the_derived_borders(
        ResponseAttack attack, ResponseGrowth growth, double capacity, double deaths, ResponseEffect effect) =>
        model.Effect(attack, growth, Standard with { Capacity = capacity, M = deaths }).Should().Be(effect);
}
