using PopLab.Checks;
using PopLab.Worker.Protocol;

namespace PopLab.Tests.Containment;

public sealed class ReplyTests
{
    private static readonly Reply Sample = new(Ending.Returned)
    {
        Output = "N = 3",
        Place = new("Model", "Rates", 0x06000001, 4),
        Tables =
        [
            Observe.Cases("cases", [1.0, 2.0], x => (x > 1, double.NaN)),
            Observe.Run("run", new Trajectory<double[]> { { 0, [1, 2] }, { 0.5, [3, double.NaN] } }),
            Observe.Isocline("line", new double[] { 4, 5 }, [[0, 1], [4, double.PositiveInfinity]]),
        ],
    };

    [Fact]
    public void A_reply_survives_the_journey() =>
        Read([.. Packets.Pack(Sample.Write)]).Should().BeEquivalentTo(
            Sample,
            options => options.IncludingInternalProperties().WithStrictOrdering().ComparingRecordsByMembers());

    [Fact]
    public void Any_damaged_byte_gives_a_sound_reply_or_a_refusal()
    {
        byte[] whole = [.. Packets.Pack(Sample.Write)];
        var refused = 0;
        foreach (var (position, value) in Enumerable.Range(0, whole.Length).SelectMany(i => new byte[] { 0, 2, 0x7F, 0xFF }.Select(value => (i, value))))
        {
            byte[] damaged = [.. whole];
            damaged[position] = value;
            try
            {
                var reply = Read(damaged);
                Enum.IsDefined(reply.Ending).Should().BeTrue();
                reply.Tables.Should().OnlyContain(table => Enum.IsDefined(table.Kind) && table.Rows.All(row => row.Values.Length == table.Columns.Count));
            }
            catch (Exception error) when (error is InvalidDataException or EndOfStreamException)
            {
                refused++;
            }
        }

        refused.Should().BeGreaterThan(whole.Length);
    }

    [Theory]
    [InlineData((int)TableKind.Run, 0, 1)]
    [InlineData((int)TableKind.Field, 4, 1)]
    [InlineData((int)TableKind.Isocline, 2, 1)]
    [InlineData((int)TableKind.Values, 2001, 0)]
    [InlineData((int)TableKind.Values, 0, Observation.MostRows + 1)]
    public void A_table_that_is_too_large_or_lacks_its_axes_is_refused(int kind, int columns, int rows)
    {
        var table = new Table((TableKind)kind, "odd", [.. Enumerable.Repeat("x", columns)], [.. Enumerable.Repeat(new TableRow(0, new double[columns]), rows)]);

        FluentActions.Invoking(() => Read([.. Packets.Pack((Sample with { Tables = [table] }).Write)])).Should().Throw<InvalidDataException>();
    }

    private static Reply Read(byte[] bytes) => Reply.Read(Packets.Receive(new MemoryStream(bytes)));
}
