namespace PopLab.Grading.Intake;

internal enum FileKind
{
    Other,
    Source,

    /// <summary>A text file, which is source only if it holds a solution.</summary>
    Text,
    Answer,
    Zip,
    OtherArchive,
}

/// <summary>What kind of file something is, mostly by its name.</summary>
internal static class FileKinds
{
    private static readonly string[] IgnoredFolders = ["bin", "obj", "__MACOSX", "node_modules", "TestResults", "poplab-out"];
    private static readonly string[] Documents = ["readme", "hints", "handout", "license", "licence", "notice", "contributing", "changelog"];

    /// <summary>Forward slashes, no way out of the submission, and nothing that a terminal would act on.</summary>
    public static string Tidy(string name)
    {
        var path = string.Join('/', name.Split('/', '\\').Where(part => part is not ("" or "." or ".." or [_, ':'])));
        return string.Concat(path.Select(letter => char.IsControl(letter) ? '?' : letter));
    }

    public static bool IsIgnored(string name) => name.StartsWith('.') || IgnoredFolders.Contains(name, StringComparer.OrdinalIgnoreCase);

    public static bool IsIn(string path, params string[] folders) => path.Split('/')[..^1].Intersect(folders, StringComparer.OrdinalIgnoreCase).Any();

    public static FileKind Of(string path)
    {
        var name = path[(path.LastIndexOf('/') + 1)..].ToLowerInvariant();

        // Browsers and course sites number a second copy at either end of the extension: "A.cs (1)", "A.cs-1.txt".
        var extensions = name.Split('.').Skip(1).Select(part => part.Split(' ', '-', '(')[0]).ToArray();
        return extensions switch
        {
            [.., "cs"] or [.., "cs", "txt"] => FileKind.Source,
            [.., "verified" or "received", "txt"] => FileKind.Other,
            [.., "md" or "markdown"] or [.., "md", "txt"] => IsDocument(path, name) ? FileKind.Other : FileKind.Answer,
            [.., "txt"] => IsIn(path, "answers") ? FileKind.Answer : FileKind.Text,
            [.., "zip"] => FileKind.Zip,
            [.., "rar" or "7z" or "tar" or "gz" or "tgz"] => FileKind.OtherArchive,
            _ => FileKind.Other,
        };
    }

    /// <summary>False for a word processor's file or any other binary. A stray zero or two is left to the compiler.</summary>
    public static bool IsPlainText(string text) =>
        text.AsSpan().Count('\0') < 4 && !text.StartsWith(@"{\rtf", StringComparison.Ordinal) && !text.StartsWith("%PDF", StringComparison.Ordinal);

    private static bool IsDocument(string path, string name) =>
        Documents.Any(document => name.StartsWith(document, StringComparison.Ordinal)) || (IsIn(path, "kit", "docs") && !IsIn(path, "answers"));
}
