namespace PopLab.Grading.Intake;

internal static class SubmissionReader
{
    /// <summary>Reads a folder or one file.</summary>
    public static Submission Read(string path) =>
        File.Exists(path) ? Submission.Of(new SourceFile(Path.GetFileName(path), File.ReadAllText(path)))
        : Directory.Exists(path) ? Submission.Of([.. Directory.GetFiles(path, "*.cs", SearchOption.AllDirectories).Order(StringComparer.Ordinal).Select(file => new SourceFile(Path.GetRelativePath(path, file), File.ReadAllText(file)))])
        : throw new InputException($"There is no file or folder at {path}.");
}
