namespace PopLab.Tests.StocksAndFlows;

public class StockAndFlowModelTests
{
    private readonly StockAndFlowModel model = new();
    private readonly Stock upper, lower;
    private readonly Flow spill;

    public StockAndFlowModelTests()
    {
        (upper, lower) = (model.Stock("Upper_Pond", 80), model.Stock("lower pond", 0));
        spill = model.Flow("spill", outOf: upper, into: lower);
    }

    [Fact]
    public void Every_flow_is_worked_out_before_any_stock_moves()
    {
        var seepage = model.Flow("seepage", outOf: lower);
        spill.ConnectFrom(upper);
        seepage.ConnectFrom(lower);
        (spill.Equation, seepage.Equation) = (() => upper, () => lower / 2);

        model.Run(() => (upper.Value, lower.Value), 0.5, 2).Select(row => (row.Time, row.State)).Should().Equal((0, (80, 0)), (0.5, (40, 40)), (1, (20, 50)));
        model["upper pond"].Value.Should().Be(80, "a run leaves the model as it found it");
    }

    [Fact]
    public void A_converter_may_have_an_equation()
    {
        var excess = model.Converter("excess");
        excess.ConnectFrom(upper);
        spill.ConnectFrom(excess);
        (excess.Equation, spill.Equation) = (() => upper - 60, () => excess / 4);

        model.Run(() => upper.Value, 1, 1).Last.State.Should().Be(75);
    }

    [Fact]
    public void An_equation_needs_a_connector_for_each_part_that_it_uses()
    {
        spill.Equation = () => upper;
        ShouldRefuse(() => _ = spill.Value, "*no connector leads from [upper pond] to [spill]*");
    }

    [Fact]
    public void A_loop_without_a_stock_is_refused()
    {
        spill.ConnectFrom(spill);
        spill.Equation = () => spill + 1;
        ShouldRefuse(() => _ = spill.Value, "*[spill] depends on itself*");
    }

    [Fact]
    public void Other_slips_are_named()
    {
        ShouldRefuse(() => _ = spill.Value, "[spill] has no equation*");
        ShouldRefuse(() => model.Converter("SPILL", 1), "*[spill] already*");
        ShouldRefuse(() => model.Converter("<b>", 1), "A name is*");
        ShouldRefuse(() => model.Flow("nowhere"), "*[nowhere] must run into*");
        ShouldRefuse(() => spill.ConnectFrom(new StockAndFlowModel().Stock("sea", 1)), "[sea] is no part of this model.");
        ShouldRefuse(() => _ = model["sea"], "*no part named [sea].");
    }

    private static void ShouldRefuse(Action slip, string message) => slip.Should().Throw<StockAndFlowException>().WithMessage(message);
}
