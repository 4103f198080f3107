using System.Text;
using SkiaSharp;

namespace PopLab.Reports;

/// <summary>Lays out and draws a figure. Go through <see cref="PlotCache"/>, which loads Skia only when it must.</summary>
internal sealed class FigureRenderer
{
    /// <summary>Narrow, so that the text is still readable when a phone shrinks the figure.</summary>
    public const int Width = 440;

    private const float Margin = 12, TitleSize = 15, NoteSize = 12, LineHeight = 1.35f;

    private readonly Figure figure;
    private readonly Legend legend;
    private readonly List<string> title, notes;

    /// <param name="standsAlone">Whether the title and the caption are part of the picture, for want of a page around it.</param>
    public FigureRenderer(Figure figure, bool standsAlone)
    {
        (this.figure, legend) = (figure, new(figure));
        title = standsAlone ? Pen.Wrap(figure.Title, TitleSize, Width - 2 * Margin) : [];
        notes = standsAlone ? [.. FigureText.Caption(figure).SelectMany(note => Pen.Wrap(note, NoteSize, Width - 2 * Margin))] : [];
    }

    private float PlotTop =>
        (title.Count > 0 ? 8 + title.Count * TitleSize * LineHeight : 0) + (figure.Callout is null ? 0 : DataPlottable.CalloutHeight);

    private float LegendTop => PlotTop + (figure.Diagram?.Height ?? (int)figure.Height);

    private int Height => (int)(LegendTop + legend.Height + notes.Count * NoteSize * LineHeight + (notes.Count > 0 ? 6 : 2));

    public string Svg()
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(Width, Height), stream))
        {
            Paint(canvas);
        }

        return SvgTidier.Tidy(Encoding.UTF8.GetString(stream.ToArray()), Width, Height, title.Count > 0 ? figure : null);
    }

    /// <summary>At twice the size, for sharp text.</summary>
    public byte[] Png()
    {
        using var surface = SKSurface.Create(new SKImageInfo(2 * Width, 2 * Height, SKColorType.Rgba8888, SKAlphaType.Opaque));
        surface.Canvas.Scale(2);
        Paint(surface.Canvas);
        using var image = surface.Snapshot();
        using var data = image.Encode(SKEncodedImageFormat.Png, 100);
        return data.ToArray();
    }

    private void Paint(SKCanvas canvas)
    {
        // White whatever is behind it, so that it reads the same on a dark page.
        using var pen = new Pen(canvas);
        pen.Polygons([[new(0, 0), new(Width, 0), new(Width, Height), new(0, Height)]], SKColors.White);
        if (figure.Diagram is { } diagram)
        {
            new DiagramPainter(diagram, pen, PlotTop).Paint();
        }
        else
        {
            PlotArea.Paint(figure, canvas, pen, PlotTop);
        }

        legend.Paint(pen, LegendTop);
        for (var i = 0; i < title.Count; i++)
        {
            pen.Text(title[i], Margin, 4 + (i + 1) * TitleSize * LineHeight, Palette.Ink, TitleSize);
        }

        for (var i = 0; i < notes.Count; i++)
        {
            pen.Text(notes[i], Margin, LegendTop + legend.Height + (i + 0.8f) * NoteSize * LineHeight, Palette.Soft, NoteSize);
        }
    }
}
