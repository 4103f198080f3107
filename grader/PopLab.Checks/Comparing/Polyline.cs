namespace PopLab.Checks;

/// <summary>A point in a phase plot whose window is the unit square.</summary>
internal readonly record struct PlanePoint(double X, double Y)
{
    public bool IsInWindow => X is >= 0 and <= 1 && Y is >= 0 and <= 1;

    public double DistanceTo(PlanePoint other) => double.Hypot(X - other.X, Y - other.Y);

    public PlanePoint Towards(PlanePoint other, double share) => new(X + share * (other.X - X), Y + share * (other.Y - Y));
}

/// <summary>An isocline's points joined by straight segments, scaled so that both axes count alike.</summary>
internal sealed class Polyline
{
    public Polyline(Table table, Corner corner)
    {
        var points = table.Rows.Select(row => new PlanePoint(row.Values[0] / corner.X, row.Values[1] / corner.Y)).ToList();
        Points = [.. points.Where((point, i) => i == 0 || point.DistanceTo(points[i - 1]) > 1e-12)];
    }

    public PlanePoint[] Points { get; }

    public int Segments => Points.Length - 1;

    public double Length(int segment) => Points[segment].DistanceTo(Points[segment + 1]);

    /// <summary>The larger of the curvatures at a segment's two ends; 0 along a straight line.</summary>
    public double Curvature(int segment) => Math.Max(CurvatureAt(segment), CurvatureAt(segment + 1));

    public (int Segment, PlanePoint Foot) Nearest(PlanePoint point)
    {
        var (best, bestFoot, bestSquare) = (0, Points[0], double.PositiveInfinity);
        for (var segment = 0; segment < Segments; segment++)
        {
            var (a, b) = (Points[segment], Points[segment + 1]);
            var (dx, dy) = (b.X - a.X, b.Y - a.Y);
            var foot = a.Towards(b, Math.Clamp(((point.X - a.X) * dx + (point.Y - a.Y) * dy) / (dx * dx + dy * dy), 0, 1));
            var square = (foot.X - point.X) * (foot.X - point.X) + (foot.Y - point.Y) * (foot.Y - point.Y);
            if (square < bestSquare)
            {
                (best, bestFoot, bestSquare) = (segment, foot, square);
            }
        }

        return (best, bestFoot);
    }

    /// <summary>Points all along the part of the line that is inside the window, each with its segment.</summary>
    public IEnumerable<(int Segment, PlanePoint Point)> Samples()
    {
        for (var segment = 0; segment < Segments; segment++)
        {
            var (a, b) = (Points[segment], Points[segment + 1]);
            var (across, up) = (Inside(a.X, b.X), Inside(a.Y, b.Y));
            var (from, to) = (Math.Max(across.From, up.From), Math.Min(across.To, up.To));
            var parts = from < to ? (int)Math.Ceiling((to - from) * Length(segment) * 50) : -1;
            for (var part = 0; part <= parts; part++)
            {
                yield return (segment, a.Towards(b, from + (to - from) * part / parts));
            }
        }
    }

    private static (double From, double To) Inside(double a, double b)
    {
        if (a == b)
        {
            return a is >= 0 and <= 1 ? (0, 1) : (1, 0);
        }

        var (atZero, atOne) = (-a / (b - a), (1 - a) / (b - a));
        return (Math.Max(0, Math.Min(atZero, atOne)), Math.Min(1, Math.Max(atZero, atOne)));
    }

    private double CurvatureAt(int vertex)
    {
        if (vertex == 0 || vertex == Segments)
        {
            return 0;
        }

        var (a, b, c) = (Points[vertex - 1], Points[vertex], Points[vertex + 1]);
        var turn = Math.Atan2((b.X - a.X) * (c.Y - b.Y) - (b.Y - a.Y) * (c.X - b.X), (b.X - a.X) * (c.X - b.X) + (b.Y - a.Y) * (c.Y - b.Y));
        return 2 * Math.Abs(turn) / (Length(vertex - 1) + Length(vertex));
    }
}
