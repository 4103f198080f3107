using static PopLab.Tests.Comparing.Tables;

namespace PopLab.Tests.Comparing;

public class IsoclineComparisonTests
{
    private static readonly (double, double)[] Upright = [(400, 0), (400, 100)];

    [Theory]
    [InlineData(12, 1000)]
    [InlineData(50, 1000)]
    [InlineData(50, 980)]
    [InlineData(777, 2500)]
    public void A_curve_passes_however_it_is_sampled(int steps, double reach)
    {
        Compare(Isocline(Hump(steps, reach)), Isocline(Hump())).Should().BeNull();
        Compare(Isocline(Hump(steps, reach).Reverse()), Isocline(Hump())).Should().BeNull();
    }

    [Fact]
    public void A_curve_may_stop_where_it_leaves_the_plot() => Compare(Isocline(Hump(60, reach: 900)), Isocline(Hump())).Should().BeNull();

    [Fact]
    public void A_curve_with_a_small_wrong_term_fails() =>
        Compare(Isocline(Hump().Select(point => (point.X, point.Y * 1.002))), Isocline(Hump()))!.Message.Should().Contain("off the isocline");

    [Fact]
    public void Too_few_points_or_half_a_curve_fail()
    {
        Compare(Isocline(Hump(steps: 2)), Isocline(Hump())).Should().NotBeNull();
        Compare(Isocline(Hump(reach: 500)), Isocline(Hump()))!.Message.Should().Contain("your line ends at (500,");
    }

    [Fact]
    public void An_upright_line_passes_with_any_points_that_cross_the_plot()
    {
        Compare(Isocline([(400, 1e6), (400, -1e6)]), Isocline(Upright)).Should().BeNull();
        Compare(Isocline(Enumerable.Range(0, 10).Select(i => (400.0, 10.0 * i))), Isocline(Upright)).Should().BeNull();
    }

    [Theory]
    [InlineData(400.01, -5, 400.01, 500)]
    [InlineData(400, 0, 401, 5000)]
    [InlineData(4000, 0, 4000, 100)]
    [InlineData(400, 0, 400, 60)]
    [InlineData(400, 50, 400, 50)]
    [InlineData(400, 0, 400, double.PositiveInfinity)]
    [InlineData(-1e300, -1e300, 1e300, 1e300)]
    public void A_line_that_is_off_short_or_no_line_fails(double x1, double y1, double x2, double y2) =>
        Compare(Isocline([(x1, y1), (x2, y2)]), Isocline(Upright)).Should().NotBeNull();

    private static IEnumerable<(double X, double Y)> Hump(int steps = 100, double reach = 1000) =>
        Enumerable.Range(0, steps + 1).Select(i => reach * i / steps).Select(x => (x, (1 - x / 900) * (200 + x) / 4));
}
