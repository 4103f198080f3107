using SkiaSharp;

namespace PopLab.Reports;

/// <summary>The key to a figure, in rows beneath it, where it covers no data.</summary>
internal sealed class Legend
{
    private const float TextSize = 13, RowHeight = 21, SampleWidth = 32, Margin = 12, Gap = 16;
    private const int MostEntries = 20;

    private static readonly Scale Unit = new(0, 1, IsLog: false);

    private readonly List<(Layer? Sample, string Text, float Left, int Row)> entries = [];
    private float left = Margin;
    private int rows;

    public Legend(Figure figure)
    {
        var samples = figure.Layers.Where(layer => layer.Label.Length > 0).DistinctBy(layer => layer.Label)
            .Select(layer => layer.Shape == Shape.Arrows ? layer : layer with { Role = Role.Main })
            .ToList();
        var reference = figure.Layers.FirstOrDefault(layer => layer.Role is Role.Reference or Role.Bold && layer.Shape != Shape.Arrows);
        var main = reference?.Role == Role.Bold ? Role.Crowd : Role.Main;
        if (reference is not null && samples is [var only])
        {
            AddGroup([(only with { Role = main }, $"{only.Label}: {figure.Sides.Main}"),
                (reference with { IsDirected = false }, figure.Sides.Reference)]);
            return;
        }

        AddGroup([.. samples.Take(MostEntries).Select(layer => ((Layer?)layer, layer.Label))]);
        AddGroup(samples.Count > MostEntries ? [(null, $"and {samples.Count - MostEntries} more")] : []);
        if (reference is not null)
        {
            var shape = reference.Shape == Shape.Levels ? Shape.Line : reference.Shape;
            var plain = reference with { Colour = Layer.Ink, Pattern = 0, IsDirected = false, Shape = shape };
            var (mainLook, referenceLook) = main == Role.Crowd ? ("faint", "bold") : ("dark", "pale");
            AddGroup([(plain with { Role = main }, $"{mainLook}: {figure.Sides.Main}"), (plain, $"{referenceLook}: {figure.Sides.Reference}")]);
        }
    }

    public float Height => rows * RowHeight + 4;

    public void Paint(Pen pen, float top)
    {
        foreach (var (sample, text, x, row) in entries)
        {
            var middle = top + (row + 0.5f) * RowHeight;
            if (sample is not null)
            {
                var isLine = sample.Shape is Shape.Line or Shape.Boundary || sample.IsDirected;
                var painter = new LayerPainter(pen, new(Unit, Unit, Unit), new(x, middle - 8, x + SampleWidth, middle + 8));
                painter.Paint(sample with { X = isLine ? [0.08, 0.94] : [0.5], Y = isLine ? [0.5, 0.5] : [0.5], Dx = [1, 1], Dy = [0, 0] });
            }

            pen.Text(text, x + SampleWidth + 5, middle + 4.5f, Palette.Ink, TextSize);
        }
    }

    private void AddGroup(List<(Layer? Sample, string Label)> items)
    {
        var texts = items.ConvertAll(item => Pen.Fitted(item.Label, TextSize, FigureRenderer.Width - 2 * Margin - SampleWidth - 5));
        var widths = texts.ConvertAll(text => SampleWidth + 5 + Pen.Width(text, TextSize));
        for (var i = 0; i < items.Count; i++)
        {
            // A group starts a new row unless the last has room for all of it.
            var needed = i == 0 ? widths.Sum() + Gap * (items.Count - 1) : widths[i];
            if (rows == 0 || left + needed > FigureRenderer.Width - Margin)
            {
                (left, rows) = (Margin, rows + 1);
            }

            entries.Add((items[i].Sample, texts[i], left, rows - 1));
            left += widths[i] + Gap;
        }
    }
}
