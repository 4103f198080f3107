namespace PopLab.Checks;

/// <summary>Everything that one check saw: its tables, in the order in which the check listed them.</summary>
public sealed class Observation
{
    /// <summary>Far above any honest result, and small enough that a runaway one cannot exhaust the grader.</summary>
    internal const int MostRows = 250_000;

    internal Observation(IReadOnlyList<Table> tables) => Tables = tables;

    public IReadOnlyList<Table> Tables { get; }

    /// <summary>The table with this name.</summary>
    public Table this[string name] =>
        Tables.FirstOrDefault(table => table.Name == name) ?? throw new BadResultException($"Your code gave no result for {name}.");
}
