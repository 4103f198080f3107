using System.Text;

namespace PopLab.Grading;

/// <summary>Writes a file whole or not at all, so that a killed run leaves nothing half-written.</summary>
internal static class AtomicFile
{
    public const string PartialSuffix = ".partial";

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public static void Write(string path, ReadOnlySpan<byte> bytes)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!).FullName;
        var partial = Path.Combine(folder, $".{Path.GetRandomFileName()}{PartialSuffix}");
        try
        {
            File.WriteAllBytes(partial, bytes);
            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
