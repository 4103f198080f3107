using System.Text.RegularExpressions;

namespace PopLab.Reports.Platforms;

/// <summary>Text in GitHub's Markdown.</summary>
internal static partial class Markdown
{
    /// <summary>For the course's own titles, in a heading or a cell.</summary>
    public static string Inline(string text) => Special().Replace(PlainText.Visible(text).Replace('\n', ' '), @"\$0");

    /// <summary>For anything that a student had a hand in. Only in code are links, mentions and maths all inert.</summary>
    public static string Block(string text)
    {
        // Code does not wrap by itself.
        var wrapped = LongLine().Replace(PlainText.Visible(text), "$1\n    ");
        var fence = new string('`', Backticks().Matches(wrapped).Select(run => run.Length).Append(2).Max() + 1);
        return $"{fence}text\n{wrapped}\n{fence}\n";
    }

    [GeneratedRegex(@"[\\`*_\[\]<>|~&$#!]")]
    private static partial Regex Special();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();

    [GeneratedRegex(@"(?:^|\G)(?=.{101})(.{40,100}) ", RegexOptions.Multiline)]
    private static partial Regex LongLine();
}
