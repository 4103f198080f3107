using System.Text.RegularExpressions;

namespace PopLab.Grading.Courses;

/// <summary>One hint of <c>hints.md</c>: a numbered item, under a heading that lists the checks it helps with.</summary>
internal sealed partial record Hint(IReadOnlyList<string> CheckIds, string Text)
{
    /// <summary>In the file's order, which under each heading goes from a nudge to nearly the answer.</summary>
    public static IReadOnlyList<Hint> Read(CourseLayout layout, string exerciseId)
    {
        var text = File.Exists(layout.Hints(exerciseId)) ? TextFile.Read(layout.Hints(exerciseId)) : "";
        return
        [
            .. from section in ("\n" + text).Split("\n## ").Skip(1)
               let parts = Item().Split(section)
               from item in parts.Skip(1)
               select new Hint(
                   parts[0].Split([',', ' ', '\n'], StringSplitOptions.RemoveEmptyEntries),
                   string.Join(' ', item.Split('\n', StringSplitOptions.TrimEntries)).Trim()),
        ];
    }

    [GeneratedRegex(@"\n\d+\. ")]
    private static partial Regex Item();
}
