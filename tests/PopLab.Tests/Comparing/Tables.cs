using PopLab.Checks;

namespace PopLab.Tests.Comparing;

internal static class Tables
{
    public sealed record Pair(double Prey, double Predators);

    /// <summary>A run of 1001 rows, long enough to be thinned.</summary>
    public static Table Run(Func<int, Pair>? state = null, Func<int, double>? time = null, int rows = 1001) =>
        Observe.Run<Pair>("Run", [.. Enumerable.Range(0, rows).Select(i => new Row<Pair>(time?.Invoke(i) ?? i * 0.1, (state ?? Wave)(i)))]);

    public static Pair Wave(int i) => new(1000 + 400 * Math.Cos(i * 0.013), 50 + 20 * Math.Sin(i * 0.013));

    public static Table Isocline(IEnumerable<(double X, double Y)> points, string name = "Isocline") =>
        Observe.Isocline(name, new Pair(1000, 100), points.Select(point => new Pair(point.X, point.Y)));

    public static Table Equilibria(params (double X, double Y, Stability Stability)[] points) =>
        Observe.Equilibria("Equilibria", points.Select(point => new Equilibrium<Pair>(new(point.X, point.Y), point.Stability)));

    /// <summary>As the grader gets it: through the text of a snapshot.</summary>
    public static Observation Approved(params Table[] tables) => Snapshot.Read(Snapshot.Write(new(tables)));

    public static Mismatch? Compare(Table got, Table reference) => Judge.Compare(new([got]), Approved(reference), new(Tolerance.Default));
}
