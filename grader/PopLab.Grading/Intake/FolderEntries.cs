namespace PopLab.Grading.Intake;

/// <summary>Lists what is on disk, without following a link.</summary>
internal static class FolderEntries
{
    public static IEnumerable<SubmissionEntry> Of(DirectoryInfo root, Action<string> note)
    {
        var seen = 0;
        var folders = new Stack<(DirectoryInfo Folder, string Prefix)>([(root, "")]);
        while (folders.TryPop(out var next))
        {
            foreach (var item in List(next.Folder, next.Prefix, note))
            {
                var name = next.Prefix + item.Name;
                if (++seen > IntakeLimits.Entries)
                {
                    throw IntakeLimits.Exceeded($"has more than {IntakeLimits.Entries} files and folders");
                }

                if (item.LinkTarget is not null)
                {
                    yield return new(name, []) { IsLink = true };
                }
                else if (item is FileInfo file)
                {
                    yield return Of(file, name);
                }
                else if (!FileKinds.IsIgnored(item.Name))
                {
                    folders.Push(((DirectoryInfo)item, name + "/"));
                }
            }
        }
    }

    // Pipes, sockets and devices have no length, and opening one can block for ever.
    public static SubmissionEntry Of(FileInfo file, string name) =>
        new(name, () => file.Length == 0 ? Stream.Null : file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete))
        {
            FullPath = file.FullName,
        };

    private static List<FileSystemInfo> List(DirectoryInfo folder, string prefix, Action<string> note)
    {
        try
        {
            return [.. folder.EnumerateFileSystemInfos().Take(IntakeLimits.Entries + 1).OrderBy(item => item.Name, StringComparer.Ordinal)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && prefix.Length > 0)
        {
            note($"The folder {FileKinds.Tidy(prefix)} could not be opened.");
            return [];
        }
    }
}
