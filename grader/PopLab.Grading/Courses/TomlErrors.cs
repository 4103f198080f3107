using Tomlyn.Syntax;

namespace PopLab.Grading.Courses;

/// <summary>Says why a TOML file does not parse, to someone who has never read its grammar.</summary>
internal static class TomlErrors
{
    private const int LongestQuote = 80;

    // Tomlyn's errors have no codes, so they are told apart by their words.
    private static readonly (string Words, string Advice)[] Kinds =
    [
        ("already defined", "This name is given twice. Keep one."),
        ("escape", "In double quotes a backslash is written twice. In single quotes it is written once."),
        ("in a string", "A closing quotation mark is missing."),
        ("after a key", "A setting is written name = value. A name with a space or an accent goes in double quotes."),
        ("a value", "A value is a number such as 0.5, text in straight quotes such as \"ants\", or a list in [ ]."),
        ("separate items", "The items of a list need a comma between them."),
        ("`]`", "A closing ] is missing, here or in the line above."),
        ("expecting token `newline`", "Only a # comment may follow. A number has a decimal point, and no unit."),
    ];

    public static InputException? FirstIn(DocumentSyntax document, string path, string text)
    {
        if (document.Diagnostics.Where(each => each.Kind == DiagnosticMessageKind.Error).MinBy(each => each.Span.Start.Line) is not { } error)
        {
            return null;
        }

        var number = error.Span.Start.Line;
        var line = text.Split('\n').ElementAtOrDefault(number)?.Trim(' ', '\t', '\r') ?? "";
        var what = line.Length is 0 or > LongestQuote || line.Any(char.IsControl) ? "this line" : $"'{line}'";
        return new($"{path}:{number + 1}: {what} cannot be read. {Advice(line, error.Message)}");
    }

    private static string Advice(string line, string message) =>
        line.Contains('\uFFFD') ? "It has a character in another encoding. Type that again, and save the file as UTF-8."
        : line.Contains('\u00A0') ? "It has a no-break space, as pasted text often does. Type its spaces again."
        : Array.Find(Kinds, kind => message.Contains(kind.Words, StringComparison.Ordinal)).Advice
            ?? "A line holds a [section], a name = value, or a comment that begins with #.";
}
