using PopLab.Checks;

namespace PopLab.Tests.Comparing;

public class ObservedRunTests
{
    [Fact]
    public void Each_row_holds_its_time_and_then_its_state()
    {
        var table = Observe.Run("Run", new Trajectory<double[]> { { 0, [1, 2] }, { 0.5, [3, 4] } });

        table.Rows.Select(row => $"{row.Number}: {string.Join(' ', row.Values.Select(value => 2 * value))}").Should().Equal("0: 0 2 4", "1: 1 6 8");
        table["y[1]"].Should().Equal(2, 4);
        table.Invoking(each => each.Rows[2]).Should().Throw<ArgumentOutOfRangeException>();
    }

    [Fact]
    public void An_empty_run_has_no_rows() => Observe.Run("Run", new Trajectory<double>()).Rows.Should().BeEmpty();

    [Fact]
    public void A_row_of_another_width_is_named() =>
        FluentActions.Invoking(() => Observe.Run("Run", new Trajectory<double[]> { { 0, [1, 2] }, { 1, [3, 4] }, { 2, [5] } }))
            .Should().Throw<BadResultException>().WithMessage("Run: row 2 of your result has 2 numbers, but the first has 3.");

    [Fact]
    public void A_missing_row_is_named() =>
        FluentActions.Invoking(() => Observe.Run("Run", new Trajectory<double> { { 0, 1 }, null! }))
            .Should().Throw<BadResultException>().WithMessage("Run: item 1 of your result is null.");
}
