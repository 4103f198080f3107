namespace PopLab.Grading.Intake;

/// <param name="Path">Relative to the submission, with forward slashes.</param>
internal sealed record SourceFile(string Path, string Text)
{
    /// <summary>The file on disk, for a debugger. Null inside a zip.</summary>
    public string? FullPath { get; init; }
}

/// <summary>What a student handed in, decoded and in memory.</summary>
/// <param name="Answers">The Markdown files that may hold written answers.</param>
/// <param name="Notes">What was passed over or repaired, where the student should know.</param>
internal sealed record Submission(IReadOnlyList<SourceFile> Sources, IReadOnlyList<SourceFile> Answers, IReadOnlyList<string> Notes)
{
    public static Submission Of(params SourceFile[] sources) => new(sources, [], []);
}
