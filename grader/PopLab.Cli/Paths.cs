using PopLab.Grading;

namespace PopLab.Cli;

/// <summary>Paths from the command line, refused before any work is done.</summary>
internal static class Paths
{
    /// <summary>An unset variable in a script leaves a path empty.</summary>
    public static string Filled(string path) => string.IsNullOrWhiteSpace(path) ? throw new InputException("A path is empty.") : path;

    public static string OutFolder(string path) => File.Exists(Filled(path)) ? throw new InputException($"--out takes a folder, and {path} is a file.") : path;
}
