using ScottPlot;
using SkiaSharp;

namespace PopLab.Reports;

/// <summary>The font that the kit carries. On a machine with no fonts ScottPlot would draw no text, and say nothing.</summary>
internal sealed class PlotFont : IFontResolver
{
    /// <summary>What a browser uses in its place. The named ones have the same widths, so their letters need no squeezing.</summary>
    public const string Families = "Arial,Helvetica,Arimo,'Liberation Sans',sans-serif";

    private const string Name = "PopLab plots";

    private static readonly Lazy<string> Registration = new(() =>
    {
        Fonts.FontResolvers.Insert(0, new PlotFont());
        return Fonts.Default = Name;
    });

    public static SKTypeface Typeface { get; } = SKTypeface.FromData(SKData.CreateCopy(Resource.Bytes("Arimo-Subset.ttf")));

    /// <summary>Makes this the font of every plot that is created afterwards.</summary>
    public static void Register() => _ = Registration.Value;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) => fontName == Name ? Typeface : null;

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => fontName == Name ? Typeface : null;
}
