using System.Collections;

namespace PopLab.Checks;

/// <summary>
/// Rows that are only numbers, in one array. A submission's runs have tens of thousands of rows, most of which are only
/// summed, so a <see cref="TableRow"/> is made just for those that are asked for.
/// </summary>
internal sealed class PackedRows(double[] numbers, int width) : IReadOnlyList<TableRow>
{
    /// <summary>Row after row.</summary>
    public ReadOnlySpan<double> Numbers => numbers;

    public int Count { get; } = numbers.Length / width;

    public TableRow this[int index] => new(index, Values(index).ToArray());

    public ReadOnlySpan<double> Values(int index) =>
        (uint)index < Count ? numbers.AsSpan(index * width, width) : throw new ArgumentOutOfRangeException(nameof(index));

    public IEnumerator<TableRow> GetEnumerator()
    {
        for (var i = 0; i < Count; i++)
        {
            yield return this[i];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
