namespace PopLab.Syllabus.Tests;

public class GompertzTests
{
    private readonly Gompertz model = new();

    // Lambda is 0.15 ln 100.
    [Fact]
    public void The_matching_constants_lead_to_a_limit_of_1()
    {
        var c = model.MatchingConstants(0.01, 0.15);
        (c, model.Limit(0.01, c)).ShouldPrintAs(0.6907755279m, 0.1500000000m, 1.0000000000m);
    }

    // The third form makes ln N decay at the rate kappa. After one half-life, N is the square root of its start.
    [Fact]
    public void The_three_forms_and_the_solution_agree()
    {
        var (c, halfLife) = (model.MatchingConstants(0.01, 0.15), Math.Log(2) / 0.15);
        model.Exact(0.01, c, halfLife).ShouldPrintAs(0.100000000m);
        model.SimulateTimeForm(0.01, c, halfLife / 400, 400, Integrator).Last.State.ShouldPrintAs(0.100000000m);
        model.SimulatePairForm(new(0.01, c.Lambda), c.Alpha, halfLife / 400, 400, Integrator).Last.State.ShouldPrintAs(0.100000000m, 0.345387764m);
        model.SimulateSizeForm(0.01, 0.15, halfLife / 400, 400, Integrator).Last.State.ShouldPrintAs(0.100000000m);
    }

    [Fact]
    public void Growth_is_fastest_at_the_share_that_the_quiz_expects() =>
        (Enumerable.Range(1, 10_000).Select(i => i / 10_000.0).MaxBy(n => n * model.SizeFormPerHead(n, 0.15)), model.ShareAtFastestGrowth)
            .ShouldPrintAs(0.3679m, 0.3679m);

    [Fact]
    public void Growth_per_head_has_no_value_at_zero() => double.IsFinite(model.SizeFormPerHead(0, 0.15)).Should().BeFalse();
}
