using System.Xml.Linq;
using PopLab.Checks;
using PopLab.Reports;
using static PopLab.Tests.Reports.Samples;

namespace PopLab.Tests.Reports;

public sealed class AwkwardDataTests
{
    private static readonly double[] Awkward =
        [double.NaN, double.PositiveInfinity, double.MinValue, double.MaxValue, double.Epsilon, 0, -1, 1e-300, 1e40, 1, 1 + 1e-15, 1 + 1e-7, 250];

    [Fact]
    public void A_blow_up_leaves_the_approved_curve_in_view_and_is_named()
    {
        var figure = Against(Run(time => time < 40 ? Math.Pow(10, time) : double.PositiveInfinity));

        Window.Of(figure).Y.Max.Should().BeInRange(100, 140);
        FigureText.Caption(figure).Should().Equal(
            "Growth (yours): leaves the plot, as far as (39, 1e39).",
            "Growth (yours): NaN or infinite first at Time 40, and not drawn there.");
    }

    [Fact]
    public void Zero_on_a_log_axis_is_named() =>
        FigureText.Caption(Against(Run(time => time < 9 ? 5 : 0), new Plot(PlotKind.Series, "Log", ["run"]).LogY()))
            .Should().Equal("Growth (yours): zero or negative in places, which a log scale cannot show.");

    [Theory]
    [InlineData(0, "Growth (yours): empty, so there is nothing to draw.")]
    [InlineData(1, "Growth: 1 row (yours) against 51 (expected).")]
    public void A_short_table_is_named(int rows, string caption) => FigureText.Caption(Against(Run(Logistic, rows))).Should().Equal(caption);

    [Fact]
    public void A_table_with_other_columns_is_named()
    {
        var figure = Against(Observe.Run("Growth", new Trajectory<Pair> { { 0, new(1, 2) } }));

        figure.Layers.Should().ContainSingle().Which.Role.Should().Be(Role.Reference);
        FigureText.Caption(figure).Should().ContainSingle().Which.Should().Contain("Time, Prey and Predators");
    }

    [Fact]
    public void A_curve_is_cut_at_the_edge_and_broken_at_a_NaN()
    {
        var unit = new Scale(0, 1, IsLog: false);

        var pieces = VisibleCurve.Clip([-1, 0.5, 0.6, 0.7, 0.8, 0.8], [0.5, 0.5, double.NaN, 0.2, double.NaN, 1e300], unit, unit);

        pieces.Should().BeEquivalentTo<Spot[]>([[new(0, 0.5), new(0.5, 0.5)], [new(0.7, 0.2)]], options => options.WithStrictOrdering());
    }

    [Fact]
    public void Any_numbers_in_any_shape_give_a_labelled_drawing_with_finite_coordinates()
    {
        var random = new Random(7);
        for (var round = 0; round < 150; round++)
        {
            var count = random.Next(5);
            double[] Numbers() => random.GetItems(Awkward, count);
            var layers = Enumerable.Range(0, 3).Select(i => new Layer((Shape)random.Next((int)Shape.Bars), $"layer {i}", Numbers(), Numbers())
            {
                Role = (Role)random.Next(4),
                Pattern = random.Next(12),
                IsDirected = random.Next(2) == 0,
                SetsWindow = random.Next(2) == 0,
                Dx = Numbers(),
                Dy = Numbers(),
            });
            var callout = new Callout("here", random.GetItems(Awkward, 1)[0], random.GetItems(Awkward, 1)[0]);
            var figure = new Figure("Title", new("across"), new("up") { IsLog = round % 3 == 0 }, [.. layers]) { Callout = callout };

            var svg = XElement.Parse(new FigureRenderer(figure, standsAlone: true).Svg());

            svg.Elements().Select(element => element.Value).Should().Contain(["across", "up", "here"], "round {0} has its labels", round);
            svg.Elements().Attributes("d").Should()
                .NotContain(path => path.Value.Contains('n') || path.Value.Contains('E'), "round {0} is finite", round);
        }
    }

    private static Figure Against(Table got, params Plot[] plots)
    {
        var check = Failed("run", got, Run(Logistic));
        return GradeFigures.Main(Exercise("e", check) with { Plots = plots }, check)!;
    }
}
