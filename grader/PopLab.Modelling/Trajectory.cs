using System.Collections;

namespace PopLab;

/// <summary>One row of a run: a time, and the state at that time.</summary>
public sealed record Row<TState>(double Time, TState State);

/// <summary>
/// A run of a model, as a list of rows. A run of n steps has n + 1 rows: row 0 is the start, and row i is at time i * dt.
/// </summary>
public sealed class Trajectory<TState> : IReadOnlyList<Row<TState>>
{
    private readonly List<Row<TState>> rows = [];

    /// <summary>The number of rows.</summary>
    public int Count => rows.Count;

    /// <summary>The row added last.</summary>
    public Row<TState> Last => rows.Count > 0 ? rows[^1] : throw new InvalidOperationException("The trajectory has no rows yet.");

    /// <summary>Row number <paramref name="index"/>, counted from 0.</summary>
    public Row<TState> this[int index] => rows[index];

    /// <summary>Adds a row at the end.</summary>
    public void Add(double time, TState state) => rows.Add(new(time, state));

    /// <summary>Adds a row at the end.</summary>
    public void Add(Row<TState> row) => rows.Add(row);

    /// <summary>Lets <c>foreach</c> and LINQ visit the rows in order.</summary>
    public IEnumerator<Row<TState>> GetEnumerator() => rows.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
