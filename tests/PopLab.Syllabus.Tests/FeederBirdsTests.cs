namespace PopLab.Syllabus.Tests;

public class FeederBirdsTests
{
    private static readonly FeederConstants Standard = new(Perches: 4, Displacement: 1.5, 0.6, 0.15, 0.7, 0.1);
    private readonly FeederBirds model = new();

    // Titmice break even on a share of 1/4, so 4 + T = 16. The others do on 1/7, so 4 + B + 12w = 28.
    [Theory]
    [InlineData(0, 24)]
    [InlineData(1.5, 6)]
    [InlineData(3, 0)]
    public void Runs_end_at_the_derived_steady_state(double displacement, int others)
    {
        var c = Standard with { Displacement = displacement };
        model.SteadyState(c).ShouldPrintAs(12.0000000m, others + 0.0000000m);
        model.Simulate(new(1, 20), c, 0.5, 2000, Integrator).Last.State.ShouldPrintAs(12.0000m, others + 0.0000m);
    }

    [Fact]
    public void The_others_can_invade_only_below_a_displacement_of_2()
    {
        model.CriticalDisplacement(Standard).ShouldPrintAs(2.0000000m);
        model.Rates(new(12, 0.001), Standard with { Displacement = 1.99 }).Others.Should().BePositive();
        model.Rates(new(12, 0.001), Standard with { Displacement = 2.01 }).Others.Should().BeNegative();
    }

    // Twice the perches hold twice the birds of both kinds. With births of 0.75 there are 16 titmice, and 24/16 = 1.5.
    [Fact]
    public void The_quiz_answers_follow_from_the_model()
    {
        (model.SteadyState(Standard with { Perches = 8 }).Others, model.CriticalDisplacement(Standard with { Perches = 8 }))
            .ShouldPrintAs(12.0000000m, 2.0000000m);
        model.CriticalDisplacement(Standard with { TitmouseBirths = 0.75 }).ShouldPrintAs(1.5000000m);
        (model.OthersWithMorePerches, model.CriticalDisplacementWithMorePerches, model.CriticalDisplacementWithMoreTitmouseBirths)
            .Should().Be((Trend.Rises, Trend.StaysTheSame, Trend.Falls));
    }
}
