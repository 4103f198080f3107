namespace PopLab.Syllabus.Tests;

public class CompetitionTests
{
    private static readonly CompetitionConstants Classic = new(R1: 0.8, R2: 1, K1: 300, K2: 300, Alpha: 0.5, Beta: 0.6);
    private readonly Competition model = new();

    [Fact]
    public void Euler_gives_the_known_state_at_step_10() =>
        model.Simulate(new(10, 10), Classic, 1, 30, Integrator)[10].State.ShouldPrintAs(195.6312466m, 189.7315577m);

    [Fact]
    public void The_classic_species_coexist_at_the_known_point()
    {
        model.Equilibria(Classic).Single(each => each.Stability == Stability.Stable).State.ShouldPrintAs(214.2857143m, 171.4285714m);
        (model.Species1Intercepts(Classic), model.Species2Intercepts(Classic)).ShouldPrintAs(300.00000m, 600.00000m, 500.00000m, 300.00000m);
    }

    [Theory]
    [InlineData(0.9, 0.35, CompetitionOutcome.Coexistence, 4)]
    [InlineData(0.9, 0.8, CompetitionOutcome.Species1Wins, 3)]
    [InlineData(1.7, 0.35, CompetitionOutcome.Species2Wins, 3)]
    [InlineData(1.9, 0.75, CompetitionOutcome.StartDecides, 4)]
    public void Every_label_agrees_with_what_small_pushes_do(double alpha, double beta, CompetitionOutcome outcome, int count)
    {
        var c = new CompetitionConstants(0.45, 0.7, 520, 340, alpha, beta);
        model.Classify(c).Should().Be(outcome);
        model.Equilibria(c).Should().HaveCount(count).And.AllSatisfy(each =>
        {
            model.Rates(each.State, c).ShouldPrintAs(0.000000000m, 0.000000000m);
            var first = model.Rates(each.State with { Species1 = each.State.Species1 + 1e-4 }, c);
            var second = model.Rates(each.State with { Species2 = each.State.Species2 + 1e-4 }, c);
            var (trace, determinant) = (first.Species1 + second.Species2, first.Species1 * second.Species2 - first.Species2 * second.Species1);
            each.Stability.Should().Be(determinant < 0 ? Stability.Saddle : trace < 0 ? Stability.Stable : Stability.Unstable);
        });
    }
}
