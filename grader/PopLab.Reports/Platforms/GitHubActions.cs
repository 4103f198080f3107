using PopLab.Grading.Grades;

namespace PopLab.Reports.Platforms;

/// <summary>A step of a GitHub workflow: the job summary, annotations, and the step outputs that Classroom's reporter takes.</summary>
internal sealed class GitHubActions(PlatformRun run) : Platform(run)
{
    public override void Write(Grade grade)
    {
        Deliver("summary.md", "GITHUB_STEP_SUMMARY", MarkdownSummary.Write(grade));
        Deliver("outputs.txt", "GITHUB_OUTPUT", $"""
            score={grade.Score}
            max-score={grade.MaxScore}
            earned={ReporterPayload.Earned(grade)}
            remaining={ReporterPayload.Remaining(grade)}

            """.ReplaceLineEndings("\n"));
        Annotations.Write(grade, Run);
    }

    private void Deliver(string name, string variable, string text)
    {
        Run.Write(name, text);
        if (Run[variable] is { } runnersFile)
        {
            File.AppendAllText(runnersFile, text);
        }
    }
}
