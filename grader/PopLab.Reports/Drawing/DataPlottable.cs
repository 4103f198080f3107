using ScottPlot;
using SkiaSharp;

namespace PopLab.Reports;

/// <summary>A figure's layers and callout, as ScottPlot draws them between its grid and its axes.</summary>
internal sealed class DataPlottable(Figure figure, Window window, Pen pen) : IPlottable
{
    public const float CalloutHeight = 22;

    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp)
    {
        // Curves are cut to the window already, and a mark at its edge should be whole.
        rp.CanvasState.DisableClipping();
        var area = rp.DataRect.ToSKRect();
        var painter = new LayerPainter(pen, window, area);
        var zero = new Spot(figure.X.Categories.Count > 0 ? double.NaN : window.X.Share(0), figure.RightY is null ? window.Y.Share(0) : double.NaN);
        Spot[][] axes = [[new(0, zero.Y), new(1, zero.Y)], [new(zero.X, 0), new(zero.X, 1)]];
        pen.Lines(axes.Where(ends => ends[0].IsInside).Select(ends => Array.ConvertAll(ends, painter.Pixel)), Palette.Arrow, 1);
        foreach (var layer in LayerPainter.InOrder(figure.Layers))
        {
            painter.Paint(layer);
        }

        if (figure.Callout is { } callout)
        {
            Mark(callout, painter, area);
        }
    }

    // The words stand above the data, and a dotted line leads down from them.
    private void Mark(Callout callout, LayerPainter painter, SKRect area)
    {
        const float Size = 13.5f, Radius = 11.5f;
        var across = double.IsNaN(callout.X) ? 1 - LayerPainter.LevelInset / area.Width : window.X.Share(callout.X);
        var spot = new Spot(across, window.Up(callout.IsOnRightAxis).Share(callout.Y));
        var foot = painter.Pixel(new(spot.X is >= 0 and <= 1 ? spot.X : 0.5, spot.IsInside ? spot.Y : 0));
        if (spot.X is >= 0 and <= 1)
        {
            var (top, bottom) = (area.Top - 5, foot.Y - (spot.IsInside ? Radius : 0));
            pen.Lines([[new(foot.X, top), new(foot.X, Math.Max(top, bottom))]], Palette.Ink, 1, [2, 3]);
        }

        if (spot.IsInside)
        {
            pen.Ring(foot, Palette.Ink, Radius, 1.6f);
        }

        var text = Pen.Fitted(callout.Text, Size, FigureRenderer.Width - 12);
        var width = Pen.Width(text, Size);
        var left = Math.Min(Math.Max(foot.X - width / 2, area.Left), FigureRenderer.Width - 6 - width);
        pen.Text(text, left, area.Top - 10, Palette.Ink, Size);
    }
}
