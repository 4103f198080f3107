using PopLab.Grading.Grades;

namespace PopLab.Reports.Platforms;

/// <summary>Workflow commands that put each cause of failure on the student's line.</summary>
internal static class Annotations
{
    /// <summary>GitHub keeps ten errors of a step, and the runner adds one of its own when the step fails.</summary>
    public const int MostErrors = 9;

    public static void Write(Grade grade, PlatformRun run)
    {
        var findings = Finding.Ranked(grade);
        foreach (var finding in findings.Take(MostErrors))
        {
            var place = CheckText.Location(finding.Check) is { } at ? $"file={Property(InRepository(at.File, run))},line={at.Line}," : "";
            run.Log.WriteLine($"::error {place}title={Property(finding.Title)}::{Message(finding.Explanation)}");
        }

        var rest = findings.Count > MostErrors ? $" The summary has {Words.Count(findings.Count - MostErrors, "more problem")}." : "";
        run.Log.WriteLine($"::notice title=PopLab::{grade.Score} of {Words.Count(grade.MaxScore, "point")}.{rest}");
    }

    private static string InRepository(string file, PlatformRun run)
    {
        var folder = Path.GetFullPath(Directory.Exists(run.Submission) ? run.Submission : Path.Combine(run.Submission, ".."));
        var prefix = Path.GetRelativePath(run["GITHUB_WORKSPACE"] ?? ".", folder).Replace('\\', '/').TrimEnd('/');
        return prefix == "." || prefix.Split('/')[0] == ".." ? file : $"{prefix}/{file}";
    }

    private static string Message(string text) => PlainText.ForLog(text).Replace("%", "%25").Replace("\n", "%0A");

    private static string Property(string text) => Message(text).Replace(":", "%3A").Replace(",", "%2C");
}
