using SkiaSharp;

namespace PopLab.Reports;

/// <summary>Paints layers into a rectangle: a plot's data area, or a sample in its legend.</summary>
internal sealed class LayerPainter(Pen pen, Window window, SKRect area)
{
    /// <summary>How far from the right edge a level's sign stands.</summary>
    public const float LevelInset = 5;

    private const float ArrowLength = 15;

    /// <summary>Arrows lie beneath all curves and equilibria above them; within each, the reference is beneath.</summary>
    public static IEnumerable<Layer> InOrder(IEnumerable<Layer> layers) =>
        layers
            .OrderBy(layer => layer.Shape switch { Shape.Arrows => 0, Shape.Levels => 1, Shape.Equilibria or Shape.Measurements => 3, _ => 2 })
            .ThenBy(layer => layer.Role);

    public SKPoint Pixel(Spot spot) => new(area.Left + (float)spot.X * area.Width, area.Bottom - (float)spot.Y * area.Height);

    public void Paint(Layer layer)
    {
        var (isPale, isMain) = (layer.Role == Role.Reference, layer.Role >= Role.Main);
        var colour = Palette.Colour(layer.Colour).WithAlpha(layer.Role switch { Role.Reference => 78, Role.Crowd => 100, _ => 255 });
        switch (layer.Shape)
        {
            case Shape.Line or Shape.Boundary:
                var lines = Lines(layer);
                var width = layer.Role switch { Role.Reference => 7, Role.Crowd => 1, Role.Main => 1.7f, _ => 2.6f };
                pen.Lines(layer.Role == Role.Bold ? lines : [], SKColors.White, 5.5f);
                pen.Lines(lines, colour, width, isPale ? null : Palette.Dash(layer.Pattern));
                pen.Dots(lines.Where(line => line.Length == 1).Select(line => line[0]), colour, isPale ? 6 : 3);
                break;
            case Shape.Steps or Shape.Dots:
                var points = Points(layer);
                var radius = points.Length > 120 ? 1.6f : 2.7f;
                pen.Lines(isMain && layer.Shape == Shape.Steps ? Lines(layer) : [], colour.WithAlpha(130), 0.8f);
                pen.Points(points, layer.Pattern, colour, isPale ? 2.1f * radius : radius);
                break;
            case Shape.Measurements:
                pen.Points(Points(layer), layer.Pattern, colour, 4.4f);
                pen.Points(Points(layer), layer.Pattern, SKColors.White, 3);
                break;
            case Shape.Arrows:
                pen.Lines(Arrows(layer), isPale ? Palette.ReferenceArrow : Palette.Arrow, isPale ? 3.2f : 1);
                break;
            case Shape.Equilibria:
                pen.Equilibria(Points(layer), layer.Stability, isPale ? colour.WithAlpha(60) : colour, isPale ? 10.5f : 5.5f, isOpaque: false);
                break;
            case Shape.Levels:
                Levels(layer, colour);
                break;
            case Shape.Bars:
                pen.Polygons(layer.X.Zip(layer.Y, Bar), colour);
                break;
        }

        if (layer.IsDirected && isMain)
        {
            StartAndDirection(layer, colour);
        }
    }

    private Spot SpotOf(Layer layer, int i) => new(window.X.Share(layer.X[i]), window.Up(layer.IsOnRightAxis).Share(layer.Y[i]));

    private SKPoint[] Points(Layer layer) =>
        [.. Enumerable.Range(0, layer.X.Length).Select(i => SpotOf(layer, i)).Where(spot => spot.IsInside)
            .Select(Pixel).DistinctBy(pixel => ((int)pixel.X, (int)pixel.Y))];

    private List<SKPoint[]> Lines(Layer layer) =>
    [
        .. VisibleCurve.Clip(layer.X, layer.Y, window.X, window.Up(layer.IsOnRightAxis))
            .Select(piece => layer.Shape == Shape.Steps
                ? piece
                : VisibleCurve.Simplify(piece, tolerance: (layer.Role == Role.Main ? 0.15 : 0.3) / area.Width))
            .Select(piece => piece.ConvertAll(Pixel).ToArray()),
    ];

    private IEnumerable<SKPoint[]> Arrows(Layer layer)
    {
        for (var i = 0; i < layer.X.Length; i++)
        {
            // On a log axis a rate moves a point by the rate per head.
            var rise = window.Y.IsLog ? layer.Dy[i] / layer.Y[i] / Math.Log(10) : layer.Dy[i];
            var (dx, dy) = (layer.Dx[i] / window.X.Span * area.Width, -rise / window.Y.Span * area.Height);
            var length = double.Hypot(dx, dy) / (ArrowLength / 2);
            if (SpotOf(layer, i) is { IsInside: true } spot && double.IsFinite(length))
            {
                foreach (var stroke in length > 0 ? Marks.Arrow(Pixel(spot), new((float)(dx / length), (float)(dy / length))) : [[Pixel(spot)]])
                {
                    yield return stroke;
                }
            }
        }
    }

    private void Levels(Layer layer, SKColor colour)
    {
        var isPale = layer.Role == Role.Reference;
        var ends = layer.Y.Select(y => new Spot(1, window.Y.Share(y))).Where(spot => spot.IsInside)
            .Select(spot => Pixel(spot) - new SKPoint(LevelInset, 0)).ToArray();
        var dash = isPale || layer.Stability == Stability.Stable ? null : Palette.Dash(4);
        var lineColour = isPale ? colour.WithAlpha(34) : Palette.Soft.WithAlpha(colour.Alpha);
        pen.Lines(ends.Select(end => new[] { new(area.Left, end.Y), end }), lineColour, isPale ? 7 : 1, dash);
        pen.Equilibria(ends, layer.Stability, isPale ? colour.WithAlpha(60) : colour, isPale ? 9 : 5, isOpaque: layer.Role == Role.Main);
    }

    private SKPoint[] Bar(double x, double y)
    {
        var (left, right, top) = (window.X.Share(x - 0.42), window.X.Share(x + 0.42), window.Y.Share(y));
        return [Pixel(new(left, 0)), Pixel(new(left, top)), Pixel(new(right, top)), Pixel(new(right, 0))];
    }

    private void StartAndDirection(Layer layer, SKColor colour)
    {
        if (layer.X.Length > 0 && SpotOf(layer, 0) is { IsInside: true } start)
        {
            pen.Points([Pixel(start)], pattern: 1, colour, 4.2f);
        }

        if (Lines(layer) is not [{ Length: > 1 } line, ..])
        {
            return;
        }

        if (layer.Shape == Shape.Steps && line.Zip(line.Skip(1)).MaxBy(step => SKPoint.Distance(step.First, step.Second)) is var (from, to)
            && SKPoint.Distance(from, to) > 20)
        {
            pen.Polygons([Marks.Arrowhead(Marks.Scaled(from + to, 0.5f), to - from)], colour);
            return;
        }

        using var path = new SKPath();
        path.AddPoly(line, close: false);
        using var measure = new SKPathMeasure(path);
        foreach (var distance in (ReadOnlySpan<float>)[Math.Min(45, 0.65f * measure.Length), 260])
        {
            if (measure.Length > Math.Max(14, distance) && measure.GetPositionAndTangent(distance, out var at, out var direction))
            {
                pen.Polygons([Marks.Arrowhead(at, direction)], colour);
            }
        }
    }
}
