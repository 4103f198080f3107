using PopLab.Grading;
using PopLab.Grading.Grades;
using PopLab.Grading.Intake;

namespace PopLab.Reports.Platforms;

/// <summary>One run on a grading service.</summary>
/// <param name="Submission">The path that is graded.</param>
/// <param name="Folder">Where the outputs go.</param>
/// <param name="Variables">Looks up an environment variable.</param>
internal sealed record PlatformRun(string Submission, string Folder, TextWriter Log, Func<string, string?> Variables)
{
    /// <summary>Null for a variable that is unset or empty.</summary>
    public string? this[string variable] => Variables(variable) is { Length: > 0 } value ? value : null;

    public void Write(string name, string text) => AtomicFile.Write(Path.Combine(Folder, name), text);
}

/// <summary>A grading service, as a writer of what it reads. Making one checks its variables, so a wrong set-up is found before grading.</summary>
internal abstract class Platform(PlatformRun run)
{
    public const string GitHubName = "github", Classroom50Name = "classroom50", GradescopeName = "gradescope";

    protected PlatformRun Run => run;

    public static Platform Named(string name, PlatformRun run) => name switch
    {
        GitHubName => new GitHubActions(run),
        Classroom50Name => new Classroom50(run),
        GradescopeName => new Gradescope(run),
        _ => throw Unknown(name),
    };

    public static InputException Unknown(string name) =>
        new($"There is no format '{name}'. The formats are {GitHubName}, {Classroom50Name} and {GradescopeName}.");

    /// <summary>A refused submission earns nothing and is told why. An error would reach only the staff, and leave an older score standing.</summary>
    public Submission ReadSubmission()
    {
        // A folder that cannot even be listed is not the student's doing, so that stays an error.
        _ = Directory.Exists(run.Submission) && Directory.EnumerateFileSystemEntries(run.Submission).Any();
        try
        {
            return SubmissionReader.Read(run.Submission);
        }
        catch (InputException refusal) when (Path.Exists(run.Submission))
        {
            return Submission.Of() with { Notes = [$"Nothing was graded. {refusal.Message}"] };
        }
    }

    public abstract void Write(Grade grade);
}
