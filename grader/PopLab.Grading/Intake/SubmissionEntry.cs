namespace PopLab.Grading.Intake;

/// <summary>One file that a student handed in, not yet read. It may be a zip.</summary>
/// <param name="Name">Relative to the submission, with either kind of slash.</param>
/// <param name="Open">Called at most once, and only if the file is wanted. The reader disposes of the stream.</param>
internal sealed record SubmissionEntry(string Name, Func<Stream> Open)
{
    public SubmissionEntry(string name, byte[] bytes)
        : this(name, () => new MemoryStream(bytes, writable: false))
    {
    }

    /// <summary>The file on disk, if there is one.</summary>
    public string? FullPath { get; init; }

    /// <summary>A link is reported and never opened.</summary>
    public bool IsLink { get; init; }
}
