using System.Runtime.CompilerServices;
using System.Text;

namespace PopLab.Reports;

/// <summary>Draws figures, each once: everyone who passes a check has the same data, and so shares a drawing. Safe on any thread.</summary>
internal static class PlotCache
{
    private static readonly MemoryDrawings Memory = new(mostBytes: 32 << 20);

    /// <summary>Where drawings are kept between runs, or null for nowhere. A report whose drawings are all there never loads Skia.</summary>
    public static string? Folder { get; set; }

    /// <summary>For a page, which gives the title and the caption itself. See <see cref="FigureHtml"/>.</summary>
    public static string InlineSvg(Figure figure) => Encoding.UTF8.GetString(Get(figure, ".inline.svg"));

    /// <summary>A file of its own, with title and caption, on white.</summary>
    public static byte[] Svg(Figure figure) => [.. Get(figure, ".svg")];

    /// <inheritdoc cref="Svg"/>
    public static byte[] Png(Figure figure) => [.. Get(figure, ".png")];

    /// <summary>Loads Skia, if it can, and compiles the drawing code. Call it on a spare thread while something else is slow.</summary>
    public static void WarmUp()
    {
        double[] line = [0, 1, 3];
        Layer[] layers =
        [
            new(Shape.Line, "a", line, line) { Role = Role.Reference },
            new(Shape.Line, "a", line, line) { Pattern = 1, IsDirected = true },
            new(Shape.Arrows, "b", line, line) { Dx = line, Dy = line },
            new(Shape.Equilibria, "c", line, line) { Stability = Stability.Centre },
        ];
        var figure = new Figure("", new("x"), new("y"), layers) { Callout = new("d", 1, 1) };
        try
        {
            _ = (FigureKey.Of(figure), FigureText.Caption(figure), FigureText.Description(figure), Draw(figure, ".inline.svg"));
        }
        catch (Exception error) when (IsMissingSkia(error))
        {
            // The report says so where a plot would be.
        }
    }

    /// <summary>Whether an error means that Skia's native library is not there for this system.</summary>
    public static bool IsMissingSkia(Exception error) => error.GetBaseException() is DllNotFoundException or BadImageFormatException;

    private static byte[] Get(Figure figure, string extension)
    {
        var name = FigureKey.Of(figure) + extension;
        return Memory.Get(name, () => Folder is { } folder ? DiskDrawings.Get(folder, name, () => Draw(figure, extension)) : Draw(figure, extension));
    }

    // Kept out of its callers, so that compiling them loads no drawing library.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static byte[] Draw(Figure figure, string extension)
    {
        var renderer = new FigureRenderer(figure, standsAlone: extension != ".inline.svg");
        return extension == ".png" ? renderer.Png() : Encoding.UTF8.GetBytes(renderer.Svg());
    }
}
