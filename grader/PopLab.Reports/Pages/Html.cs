using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace PopLab.Reports;

/// <summary>
/// Markup that is safe to put in a page. In <c>Html.Of($"&lt;p&gt;{text}&lt;/p&gt;")</c> every hole is escaped unless it is itself <see cref="Html"/>.
/// Quote every attribute. This stands in for a template engine, whose start-up every cold run would pay for.
/// </summary>
internal readonly struct Html
{
    private readonly string? markup;

    private Html(string markup) => this.markup = markup;

    public static Html Empty => default;

    public bool IsEmpty => string.IsNullOrEmpty(markup);

    public static Html Of(Template template) => new(template.ToString());

    /// <summary>Markup that the kit made itself. Never a student's text.</summary>
    public static Html Trusted(string markup) => new(markup);

    public static Html Join(IEnumerable<Html> parts) => new(string.Concat(parts.Select(part => part.markup)));

    public Html When(bool condition) => condition ? this : Empty;

    public override string ToString() => markup ?? "";

    [InterpolatedStringHandler]
    internal readonly struct Template(int literalLength, int formattedCount)
    {
        private readonly StringBuilder builder = new(literalLength + 16 * formattedCount);

        public void AppendLiteral(string markup) => builder.Append(markup);

        public void AppendFormatted(Html html) => builder.Append(html.markup);

        public void AppendFormatted(IEnumerable<Html> parts)
        {
            foreach (var part in parts)
            {
                builder.Append(part.markup);
            }
        }

        public void AppendFormatted(int number) => builder.Append(number.ToString(CultureInfo.InvariantCulture));

        public void AppendFormatted(double number, string format) => builder.Append(number.ToString(format, CultureInfo.InvariantCulture));

        public void AppendFormatted(string? text)
        {
            foreach (var character in PlainText.Visible(text ?? ""))
            {
                _ = character switch
                {
                    '&' => builder.Append("&amp;"),
                    '<' => builder.Append("&lt;"),
                    '>' => builder.Append("&gt;"),
                    '"' => builder.Append("&quot;"),
                    '\'' => builder.Append("&#39;"),
                    _ => builder.Append(character),
                };
            }
        }

        public override string ToString() => builder.ToString();
    }
}
