using SkiaSharp;

namespace PopLab.Reports;

/// <summary>The small signs of a plot.</summary>
internal static class Marks
{
    /// <summary>Circles for pattern 0, then squares, triangles and diamonds.</summary>
    public static void Points(this Pen pen, IEnumerable<SKPoint> centres, int pattern, SKColor colour, float radius)
    {
        var (corners, turn) = (pattern % 5) switch { 1 => (4, 0.5f), 2 => (3, 0f), 3 => (4, 0f), 4 => (3, 0.5f), _ => (0, 0f) };
        if (corners == 0)
        {
            pen.Dots(centres, colour, radius);
            return;
        }

        var offsets = Enumerable.Range(0, corners).Select(i => Turned(new(0, -1.3f * radius), (i + turn) * MathF.Tau / corners)).ToArray();
        pen.Polygons(centres.Select(centre => Array.ConvertAll(offsets, offset => centre + offset)), colour);
    }

    /// <summary>Filled for stable and open for unstable, as in textbooks; a cross for a saddle, and a ring round a dot for a centre.</summary>
    public static void Equilibria(this Pen pen, SKPoint[] centres, Stability stability, SKColor colour, float radius, bool isOpaque)
    {
        if (isOpaque)
        {
            pen.Dots(centres, SKColors.White, radius + 1.5f);
        }

        var stroke = 0.36f * radius;
        foreach (var centre in centres)
        {
            var (rising, falling) = (new SKPoint(0.8f * radius, -0.8f * radius), new SKPoint(0.8f * radius, 0.8f * radius));
            if (stability == Stability.Saddle)
            {
                pen.Lines([[centre - rising, centre + rising], [centre - falling, centre + falling]], colour, 1.3f * stroke);
            }
            else if (stability is Stability.Unstable or Stability.Centre)
            {
                pen.Ring(centre, colour, radius - stroke / 2, stroke);
            }
        }

        if (stability is not (Stability.Saddle or Stability.Unstable))
        {
            pen.Dots(centres, colour, stability == Stability.Stable ? radius : 0.33f * radius);
        }
    }

    /// <param name="half">From the arrow's middle to its tip.</param>
    public static SKPoint[][] Arrow(SKPoint middle, SKPoint half)
    {
        var (tip, barb) = (middle + half, Scaled(half, 0.6f));
        return [[middle - half, tip], [tip - Turned(barb, 0.5f), tip, tip - Turned(barb, -0.5f)]];
    }

    public static SKPoint[] Arrowhead(SKPoint at, SKPoint direction)
    {
        var ahead = Scaled(direction, 6 / direction.Length);
        return [at + ahead, at + Turned(ahead, 2.35f), at + Turned(ahead, -2.35f)];
    }

    public static SKPoint Scaled(SKPoint vector, float factor) => new(vector.X * factor, vector.Y * factor);

    private static SKPoint Turned(SKPoint vector, float angle)
    {
        var (sin, cos) = MathF.SinCos(angle);
        return new(vector.X * cos - vector.Y * sin, vector.X * sin + vector.Y * cos);
    }
}
