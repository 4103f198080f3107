using System.Globalization;

namespace PopLab.Checks;

/// <summary>Numbers and places as a student reads them.</summary>
internal static class Wording
{
    public static string Number(double value, int digits = 6) =>
        double.IsNaN(value) ? "NaN (not a number)"
        : double.IsInfinity(value) ? (value > 0 ? "infinity" : "minus infinity")
        : (value + 0.0).ToString($"G{digits}", CultureInfo.InvariantCulture);

    /// <summary>Both numbers, with enough digits to show how they differ.</summary>
    public static string GotAndExpected(double got, double want)
    {
        var digits = Enumerable.Range(6, 5).FirstOrDefault(count => Number(got, count - 1) != Number(want, count - 1), 10);
        return $"got {Number(got, digits)}, expected {Number(want, digits)}";
    }

    public static string Point(IReadOnlyList<double> values, int digits = 6) =>
        values.Count == 1 ? Number(values[0], digits) : $"({string.Join(", ", values.Select(value => Number(value, digits)))})";

    /// <summary>Two points, with more digits if they would otherwise read the same.</summary>
    public static (string First, string Second) PointsApart(double[] first, double[] second)
    {
        var digits = Point(first) == Point(second) ? 10 : 6;
        return (Point(first, digits), Point(second, digits));
    }

    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : string.Create(CultureInfo.InvariantCulture, $"{count} {noun}s");

    /// <summary>A column's name, after the table's has been given. A graph's one column has the table's name.</summary>
    public static string Series(Table table, int column) => table.Columns[column] == table.Name ? "your curve" : table.Columns[column];

    /// <summary>Where a row is: <c>time 0.1</c>, <c>N = 40</c>, or its case. Empty for a lone value.</summary>
    public static string Place(Table table, TableRow row) =>
        table.Kind == TableKind.Run ? $"time {Number(row.Values[0])}"
        : table.AxisColumns > 0 ? string.Join(", ", table.Columns.Take(table.AxisColumns).Select((name, i) => $"{name} = {Number(row.Values[i])}"))
        : row.Case;
}
