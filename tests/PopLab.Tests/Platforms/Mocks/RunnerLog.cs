namespace PopLab.Tests.Platforms;

internal static class RunnerLog
{
    /// <summary>The lines that GitHub's runner would obey, in either of its two syntaxes.</summary>
    public static List<string> Commands(string log) =>
        [.. log.Split('\r', '\n')
            .Where(line => line.TrimStart().StartsWith("::", StringComparison.Ordinal) || line.Contains("##[", StringComparison.Ordinal))];

    /// <summary>What is left of some Markdown without its fenced code, which ends at a fence at least as long as the one that began it.</summary>
    public static string OutsideCode(string markdown)
    {
        var (open, prose) = (0, new List<string>());
        foreach (var line in markdown.Split('\r', '\n').Select(each => each.Trim()))
        {
            var ticks = line.TakeWhile(letter => letter == '`').Count();
            prose.AddRange(open == 0 && ticks < 3 ? [line] : []);
            open = open == 0 ? (ticks >= 3 ? ticks : 0) : ticks >= open && ticks == line.Length ? 0 : open;
        }

        open.Should().Be(0, "every fence is closed");
        return string.Join('\n', prose);
    }
}
