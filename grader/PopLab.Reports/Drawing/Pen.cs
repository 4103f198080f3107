using SkiaSharp;

namespace PopLab.Reports;

/// <summary>Strokes, marks and text on a canvas. Many marks go into one path, which keeps an SVG small.</summary>
internal sealed class Pen(SKCanvas canvas) : IDisposable
{
    private readonly SKPaint paint = new() { IsAntialias = true, StrokeCap = SKStrokeCap.Round, StrokeJoin = SKStrokeJoin.Round };

    public void Dispose() => paint.Dispose();

    public void Lines(IEnumerable<SKPoint[]> lines, SKColor colour, float width, float[]? dash = null)
    {
        using var path = new SKPath();
        foreach (var line in lines)
        {
            // A stroke of no length is a dot, but some viewers drop it.
            path.AddPoly(line is [var only] ? [only, only + new SKPoint(0.1f, 0)] : line, close: false);
        }

        using var dashed = dash is { Length: > 0 } ? Dashed(path, dash) : null;
        Draw(dashed ?? path, colour, SKPaintStyle.Stroke, width);
    }

    public void Dots(IEnumerable<SKPoint> centres, SKColor colour, float radius) =>
        Lines(centres.Select(centre => new[] { centre }), colour, 2 * radius);

    public void Polygons(IEnumerable<SKPoint[]> polygons, SKColor colour)
    {
        using var path = new SKPath();
        foreach (var polygon in polygons)
        {
            path.AddPoly(polygon);
        }

        Draw(path, colour, SKPaintStyle.Fill, 0);
    }

    public void Ring(SKPoint centre, SKColor colour, float radius, float width)
    {
        (paint.Color, paint.Style, paint.StrokeWidth) = (colour, SKPaintStyle.Stroke, width);
        canvas.DrawCircle(centre, radius, paint);
    }

    public void Text(string text, float left, float baseline, SKColor colour, float size)
    {
        using var font = Font(size);
        (paint.Color, paint.Style) = (colour, SKPaintStyle.Fill);
        canvas.DrawText(text, left, baseline, font, paint);
    }

    public static float Width(string text, float size)
    {
        using var font = Font(size);
        return font.MeasureText(text);
    }

    /// <summary>Breaks text at spaces into lines that fit. A word too long for a line is cut short.</summary>
    public static List<string> Wrap(string text, float size, float width)
    {
        var lines = new List<string>();
        foreach (var word in PlainText.Shortened(text, 400).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && Width($"{lines[^1]} {word}", size) <= width)
            {
                lines[^1] += $" {word}";
            }
            else
            {
                lines.Add(Fitted(word, size, width));
            }
        }

        return lines;
    }

    public static string Fitted(string text, float size, float width)
    {
        var fitted = PlainText.Shortened(text, 120);
        while (fitted.Length > 5 && Width(fitted, size) > width)
        {
            fitted = PlainText.Shortened(text, fitted.Length - 1);
        }

        return fitted;
    }

    private static SKFont Font(float size) => new(PlotFont.Typeface, size) { Subpixel = true, LinearMetrics = true, Hinting = SKFontHinting.None };

    // Skia's own dashing writes the outline of every dash into an SVG, at ten times the size.
    private static SKPath Dashed(SKPath path, float[] dash)
    {
        const float LongestDashed = 20_000;
        var dashed = new SKPath();
        using var measure = new SKPathMeasure(path);
        do
        {
            var at = 0f;
            for (var i = 0; at < measure.Length; at += dash[i % dash.Length] + dash[(i + 1) % dash.Length], i += 2)
            {
                var isLast = at > LongestDashed;
                measure.GetSegment(at, isLast ? measure.Length : at + dash[i % dash.Length], dashed, startWithMoveTo: true);
                at = isLast ? measure.Length : at;
            }
        }
        while (measure.NextContour());
        return dashed;
    }

    private void Draw(SKPath path, SKColor colour, SKPaintStyle style, float width)
    {
        if (!path.IsEmpty)
        {
            (paint.Color, paint.Style, paint.StrokeWidth) = (colour, style, width);
            canvas.DrawPath(path, paint);
        }
    }
}
