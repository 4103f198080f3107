namespace PopLab.Syllabus.Tests;

public class RabbitsAndFoxesTests
{
    private static readonly RabbitsAndFoxesConstants Classic = new(A: 0.04, B: 0.0005, C: 0.2, E: 0.1);
    private static readonly PredatorPrey Start = new(4100, 82);
    private readonly RabbitsAndFoxes model = new();

    [Fact]
    public void The_equations_and_the_diagram_reach_the_known_state_at_step_100()
    {
        var built = model.Build(Start, Classic);

        model.Simulate(Start, Classic, 500)[100].State.ShouldPrintAs(3840.0278240m, 80.2836593m);
        built.Run(() => new PredatorPrey(built["rabbits"], built["foxes"]), 1, 100).Last.State.ShouldPrintAs(3840.0278240m, 80.2836593m);
    }

    [Fact]
    public void The_diagram_has_two_stocks_four_flows_and_four_converters()
    {
        var parts = model.Build(Start, Classic).Parts;

        (parts.OfType<Stock>().Count(), parts.OfType<Flow>().Count(), parts.OfType<Converter>().Count()).Should().Be((2, 4, 4));
    }

    [Fact]
    public void Neither_equilibrium_is_stable()
    {
        model.Equilibria(Classic).Select(each => each.State).ShouldPrintAs(0.0000000m, 0.0000000m, 4000.0000000m, 80.0000000m);
        model.Equilibria(Classic).Select(each => each.Stability).Should().Equal(Stability.Saddle, Stability.Unstable);
    }

    // Near the equilibrium a step is a turn and a stretch, once the foxes are scaled by sqrt(c / a) / e.
    [Fact]
    public void A_small_push_grows_by_the_known_factor()
    {
        var end = model.Simulate(new(4000.001, 80), Classic, 100).Last.State;

        model.SpiralFactor(Classic).ShouldPrintAs(1.0039920m);
        Math.Pow(double.Hypot(end.Prey - 4000, (end.Predators - 80) * Math.Sqrt(5) / 0.1) / 0.001, 0.01).ShouldPrintAs(1.0039920m);
    }
}
