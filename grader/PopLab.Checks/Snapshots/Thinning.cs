namespace PopLab.Checks;

/// <summary>Cuts long tables down to what a person can review and a plot can show.</summary>
internal static class Thinning
{
    private const int RowsPerObservation = 520;
    private const int LeastPerTable = 101;
    private const int MostPerTable = 260;

    // Most mistakes show in the first steps, and a shift by one row can only be told from neighbours.
    private const int LeadingRows = 4;

    public static Observation Thin(Observation full)
    {
        var longTables = Math.Max(1, full.Tables.Count(table => table.Rows.Count > LeastPerTable));
        var most = Math.Clamp(RowsPerObservation / longTables, LeastPerTable, MostPerTable);
        return new([.. full.Tables.Select(table => Thin(table, table.Kind is TableKind.Run or TableKind.Graph or TableKind.Isocline ? most : 1000))]);
    }

    public static double[] Means(Table full)
    {
        var (means, count) = (new double[full.Columns.Count], full.Rows.Count);
        for (var row = 0; row < count; row++)
        {
            var values = full.Values(row);
            for (var column = 0; column < means.Length; column++)
            {
                means[column] += values[column] / count;
            }
        }

        return means;
    }

    private static Table Thin(Table table, int most)
    {
        if (table.Rows.Count <= most)
        {
            return table;
        }

        var last = table.Rows.Count - 1;
        var stride = Stride(last, most - 1);
        return table with
        {
            Rows = [.. Enumerable.Range(0, last + 1).Where(i => i < LeadingRows || i % stride == 0 || i == last).Select(i => table.Rows[i])],
            Means = table.Kind == TableKind.Isocline ? null : Means(table),
        };
    }

    // A stride that divides the run lands on round times.
    private static int Stride(int steps, int mostSteps)
    {
        var least = (steps + mostSteps - 1) / mostSteps;
        return Enumerable.Range(least, least / 2 + 1).FirstOrDefault(stride => steps % stride == 0, least);
    }
}
