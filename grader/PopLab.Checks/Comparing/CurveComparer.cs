namespace PopLab.Checks;

/// <summary>
/// Compares isoclines as curves, however they are sampled: every point given must lie on the approved curve,
/// and the points, joined up, must follow all of it that is inside the plot.
/// </summary>
internal static class CurveComparer
{
    /// <summary>How far, as a share of the plot, a coarsely sampled curve may cut a bend.</summary>
    private const double MostCut = 0.03;

    /// <summary>How far short of its end a curve may stop: one of its own steps, as a loop with &lt; for &lt;= does, within these bounds.</summary>
    private const double LeastShortfall = 0.02;
    private const double MostShortfall = 0.15;

    public static Mismatch? Compare(Table got, Table approved, Gauge gauge) =>
        Unusable(got, approved) ?? Stray(got, approved, gauge) ?? Gap(got, approved, gauge);

    /// <summary>Whether all that is drawn is right, although it may not be the whole curve.</summary>
    public static bool LiesOn(Table got, Table approved, Gauge gauge) =>
        Unusable(got, approved) is null
        && Stray(got, approved, gauge) is null
        && new Polyline(got, approved.Corner!).Points.Count(point => point.IsInWindow) >= 2;

    private static Mismatch? Unusable(Table got, Table approved) =>
        got.Rows.FirstOrDefault(row => !row.Values.All(double.IsFinite)) is { } bad ? new($"point {bad.Number} is {Wording.Point(bad.Values)}.")
        : new Polyline(got, approved.Corner!).Segments < 1 ? new("a curve needs at least two different points.")
        : null;

    private static Mismatch? Stray(Table got, Table approved, Gauge gauge)
    {
        var want = new Polyline(approved, approved.Corner!);
        foreach (var point in new Polyline(got, approved.Corner!).Points.Where(point => point.IsInWindow))
        {
            var (segment, foot) = want.Nearest(point);
            if (!Near(point.DistanceTo(foot), Sag(want.Curvature(segment), want.Length(segment)), gauge))
            {
                var (yours, nearest) = (Unscaled(point, approved), Unscaled(foot, approved));
                var (yourText, nearestText) = Wording.PointsApart(yours, nearest);
                return new($"your point {yourText} is off the isocline, whose nearest point is {nearestText}.", new(0, "", yours));
            }
        }

        return null;
    }

    private static Mismatch? Gap(Table got, Table approved, Gauge gauge)
    {
        var (line, want) = (new Polyline(got, approved.Corner!), new Polyline(approved, approved.Corner!));
        var samples = want.Samples().ToList();
        var sharpest = samples.Select(sample => want.Curvature(sample.Segment)).DefaultIfEmpty(0).Max();
        foreach (var (own, point) in samples)
        {
            var (segment, foot) = line.Nearest(point);
            var atEnd = foot.IsInWindow && (foot.DistanceTo(line.Points[0]) < 1e-12 || foot.DistanceTo(line.Points[^1]) < 1e-12);
            var shortfall = line.Segments == 1 ? LeastShortfall : Math.Clamp(1.25 * line.Length(segment), LeastShortfall, MostShortfall);
            var slack = atEnd ? shortfall : Sag(want.Curvature(own), want.Length(own)) + Math.Min(MostCut, Sag(sharpest, line.Length(segment)));
            if (!Near(point.DistanceTo(foot), slack, gauge))
            {
                var (missed, yours) = (Unscaled(point, approved), Unscaled(foot, approved));
                var (missedText, yourText) = Wording.PointsApart(missed, yours);
                var how = atEnd ? "ends at" : "comes no nearer than";
                return new($"the isocline passes through {missedText}, but your line {how} {yourText}.", new(0, "", missed));
            }
        }

        return null;
    }

    // Twice the gap between an arc and its chord.
    private static double Sag(double curvature, double length) => curvature * length * length / 4;

    private static bool Near(double distance, double slack, Gauge gauge) =>
        gauge.Accepts(Math.Max(0, distance - slack) / (10 * gauge.Tolerance.Relative));

    private static double[] Unscaled(PlanePoint point, Table approved) => [point.X * approved.Corner!.X, point.Y * approved.Corner.Y];
}
