using System.Diagnostics;
using System.Text;
using System.Xml.Linq;
using PopLab.Reports;
using SkiaSharp;
using static PopLab.Tests.Reports.Samples;

namespace PopLab.Tests.Reports;

public sealed class DrawingTests
{
    private static readonly Figure Simple = Figures.Series("Growth of α", "Time", "N", [new("r ≥ 0", [0, 1, 2], [1, 2, 4])]);

    [Fact]
    public void A_figure_gives_the_same_small_drawing_on_every_thread()
    {
        var exercise = PredatorAndPrey(0.25);
        var figure = GradeFigures.Main(exercise, exercise.Checks[0])!;

        var drawings = Enumerable.Range(0, 8).AsParallel().Select(_ => new FigureRenderer(figure, standsAlone: false).Svg()).Distinct();

        drawings.Should().ContainSingle().Which.Should().Contain(">Prey<", Exactly.Once()).And.Match(svg => svg.Length < 30_000);
    }

    [Fact]
    public void A_file_of_its_own_has_a_title_a_description_and_a_white_ground()
    {
        var svg = XElement.Parse(Encoding.UTF8.GetString(PlotCache.Svg(Simple)));
        using var png = SKBitmap.Decode(PlotCache.Png(Simple));

        svg.Elements().Select(element => (element.Name.LocalName, element.Value)).Should().Contain(
            [("text", "Growth of α"), ("text", "r ≥ 0"), ("desc", "Plot of N over Time. r ≥ 0: from (0, 1) to (2, 4), lowest 1, highest 4.")]);
        (png.Width, png.GetPixel(0, 0)).Should().Be((880, SKColors.White));
        png.Pixels.Should().Contain(Palette.Colour(0));
    }

    [Fact]
    public void Text_is_drawn_with_the_kits_own_font_and_without_fontconfig()
    {
        var relabelled = Simple with { X = new("Weeks") };

        PlotCache.Png(relabelled).Should().NotEqual(PlotCache.Png(Simple));
        ScottPlot.Fonts.GetTypeface(ScottPlot.Fonts.Default, bold: false, italic: false).Should().BeSameAs(PlotFont.Typeface);
        Process.GetCurrentProcess().Modules.Cast<ProcessModule>().Should().NotContain(module => module.ModuleName.Contains("fontconfig"));
    }

    [Fact]
    public void Sixteen_curves_all_look_different_and_eight_do_so_in_grey()
    {
        Enumerable.Range(0, 8).Select(i => string.Join(' ', Palette.Dash(i))).Should().OnlyHaveUniqueItems();
        Enumerable.Range(0, 16).Select(i => $"{Palette.Colour(i)} {string.Join(' ', Palette.Dash(i))}").Should().OnlyHaveUniqueItems();
    }

    [Fact]
    public void A_bar_chart_counts_in_whole_numbers()
    {
        var svg = XElement.Parse(PlotCache.InlineSvg(Figures.Bars("Scores", "Score", "Students", [("low", 1), ("high", 0)])));

        svg.Elements().Select(element => element.Value).Where(text => text.Length > 0).Should()
            .BeEquivalentTo("Score", "low", "high", "Students", "0", "1", "2", "3", "4");
    }

    [Theory]
    [InlineData(-4, 104, false, "0 20 40 60 80 100")]
    [InlineData(0.05, 0.35, false, "0.1 0.2 0.3")]
    [InlineData(-2.5e-7, 1e-8, false, "−2e−7 −1e−7 0")]
    [InlineData(-0.1, 3.1, true, "1 10 100 1000")]
    [InlineData(0.2, 1.4, true, "2 5 10 20")]
    public void Ticks_are_round(double min, double max, bool isLog, string labels) =>
        string.Join(' ', Ticks.For(new(""), new(min, max, isLog), room: max < 1 ? 5 : 7).Select(tick => tick.Label)).Should().Be(labels);
}
