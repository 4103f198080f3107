using PopLab.Grading;

namespace PopLab.Gradebook;

/// <summary>
/// Finds the work in a class that is alike beyond what the task forces. It is evidence for a person, and changes no
/// score.
/// </summary>
internal static class SimilarWork
{
    public const string IndexPath = $"{ClassFolder.Similar}/index.html";

    private const int MostNamedInAFlag = 3;

    /// <summary>
    /// Writes the pages, and gives the flags by student. A shard has neither, as rarity is a matter of the whole class.
    /// </summary>
    public static ILookup<string, Notice> Publish(RunRecord run, Syllabus syllabus, ClassFolder folder)
    {
        var path = folder["records/similar.json"];
        List<string> keys = run.Shard == Shard.Whole ? [.. run.OwnKeys().Order(StringComparer.Ordinal)] : [];
        var inputs = Digest.Of(keys.Select(key => $"{key} {Digest.OfBytes(folder.Read(key)?.Work)}")
            .Concat([run.Course, $"{run.HasReports}"]));
        var findings = RecordFile.Read<Findings>(path);
        var lacksPages = run.HasReports && findings?.Flags.Count > 0 && !File.Exists(folder[IndexPath]);
        if (findings?.Inputs != inputs || lacksPages)
        {
            // A run that is killed while it writes the pages must not leave the old findings to vouch for them.
            File.Delete(path);
            findings = new(RecordFile.Version, inputs, Search(keys, syllabus, folder, run.HasReports));
            RecordFile.Write(path, findings);
        }

        return findings.Flags.ToLookup(flag => flag.Student);
    }

    private static List<Notice> Search(List<string> keys, Syllabus syllabus, ClassFolder folder, bool writesPages)
    {
        var authors = new Authors(keys, syllabus, folder);
        var comparisons = keys.Count > 1 ? Compare(authors, syllabus, folder) : [];
        var pairs = SimilarPair.Among(comparisons.Values);
        new SimilarPages(authors, comparisons, folder).Write(writesPages ? pairs : []);

        var sides = pairs.SelectMany(pair => new[] { pair, pair with { One = pair.Other, Other = pair.One } });
        var students = sides.Where(side => side.One != Authors.Reference).GroupBy(side => side.One);
        return [.. students.Select(student => Flag([.. student], authors))];
    }

    private static Notice Flag(List<SimilarPair> own, Authors authors)
    {
        var named = own.Take(MostNamedInAFlag).Select(pair => $"Like {authors.NameOf(pair.Other)} in {pair.Pieces()}.");
        var rest = own.Count > MostNamedInAFlag ? $" And {own.Count - MostNamedInAFlag} more." : "";
        return new(NoticeKind.Similar, authors.NameOf(own[0].One), string.Join(' ', named) + rest);
    }

    private static Dictionary<string, PieceComparison> Compare(Authors authors, Syllabus syllabus, ClassFolder folder)
    {
        using var spool = new PrintSpool(folder.Root);
        for (var author = 0; author < authors.Count; author++)
        {
            spool.Add(author, authors.WorkOf(author));
        }

        var pieces = syllabus.Exercises.Select(exercise => (exercise.Id, IsProse: false))
            .Concat(syllabus.Tasks.Select(task => (task.Id, IsProse: true)));
        return pieces.ToDictionary(
            piece => piece.Id, piece => new PieceComparison(piece.Id, piece.IsProse, spool.Read(piece.Id)));
    }

    /// <param name="Inputs">
    /// A digest of all that was compared, so that a rerun with nothing new compares nothing.
    /// </param>
    private sealed record Findings(int Version, string Inputs, IReadOnlyList<Notice> Flags);
}
