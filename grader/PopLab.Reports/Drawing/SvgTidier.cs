using System.Globalization;
using System.Text;
using System.Xml;

namespace PopLab.Reports;

/// <summary>
/// Rewrites Skia's SVG small and repeatable: rounded coordinates, no position for each letter, and no clip paths,
/// whose ids differ from run to run and would collide in a page.
/// </summary>
internal static class SvgTidier
{
    /// <param name="described">The figure, if the file stands alone and must carry its own text alternative.</param>
    public static string Tidy(string svg, int width, int height, Figure? described)
    {
        var tidy = new StringBuilder(svg.Length / 2);
        tidy.Append(Html.Of($"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" height="{height}" """));
        tidy.Append(CultureInfo.InvariantCulture, $"""font-family="{PlotFont.Families}" stroke-linecap="round" stroke-linejoin="round">""");
        if (described is not null)
        {
            tidy.Append(Html.Of($"<title>{described.Title}</title><desc>{FigureText.Description(described)}</desc>"));
        }

        using var reader = XmlReader.Create(new StringReader(svg), new() { CheckCharacters = false });
        while (!reader.EOF)
        {
            if (reader is { NodeType: XmlNodeType.Element, Name: "clipPath" })
            {
                reader.Skip();
            }
            else if (reader is { NodeType: XmlNodeType.Element, Name: "path" or "rect" or "ellipse" or "text" } && !IsTransparent(reader))
            {
                Element(reader, tidy);
            }
            else
            {
                reader.Read();
            }
        }

        return tidy.Append("\n</svg>").ToString();
    }

    private static bool IsTransparent(XmlReader reader) => reader.GetAttribute("fill-opacity") == "0" || reader.GetAttribute("stroke-opacity") == "0";

    private static void Element(XmlReader reader, StringBuilder tidy)
    {
        var name = reader.Name;
        tidy.Append("\n<").Append(name);
        while (reader.MoveToNextAttribute())
        {
            if (reader.Name is not ("font-family" or "stroke-linecap" or "stroke-linejoin" or "stroke-miterlimit"))
            {
                var value = name == "text" && reader.Name is "x" or "y" ? reader.Value.Split(',')[0] : reader.Value;
                tidy.Append(' ').Append(reader.Name).Append("=\"");
                AppendRounded(tidy, value, value.StartsWith('#') ? null : reader.Name.EndsWith("opacity", StringComparison.Ordinal) ? 2 : 1);
                tidy.Append('"');
            }
        }

        reader.MoveToElement();
        var size = reader.GetAttribute("font-size");
        var content = reader.ReadElementContentAsString().Trim();
        if (name == "text" && size is not null)
        {
            // A reader with none of our fonts gets another, often wider, which must fit the room that was measured.
            var length = Pen.Width(content, float.Parse(size, CultureInfo.InvariantCulture));
            tidy.Append(CultureInfo.InvariantCulture, $" textLength=\"{length:0.#}\" lengthAdjust=\"spacingAndGlyphs\"");
        }

        tidy.Append(name == "text" ? Html.Of($">{content}</text>").ToString() : "/>");
    }

    private static void AppendRounded(StringBuilder tidy, ReadOnlySpan<char> value, int? decimals)
    {
        while (decimals is { } places && value.IndexOfAnyInRange('0', '9') is >= 0 and var digit)
        {
            var (start, end) = (digit > 0 && value[digit - 1] == '-' ? digit - 1 : digit, digit);
            while (end < value.Length
                && (char.IsAsciiDigit(value[end]) || value[end] is '.' or 'e' || (value[end] is '-' or '+' && value[end - 1] == 'e')))
            {
                end++;
            }

            var rounded = Math.Round(double.Parse(value[start..end], CultureInfo.InvariantCulture), places) + 0.0;
            tidy.Append(value[..start]).Append(CultureInfo.InvariantCulture, $"{rounded}");
            value = value[end..];
        }

        tidy.Append(value);
    }
}
