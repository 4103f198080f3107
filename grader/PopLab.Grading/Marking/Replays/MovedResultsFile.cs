using System.Globalization;
using PopLab.Checks;
using PopLab.Grading.Courses;

namespace PopLab.Grading.Marking;

/// <summary>An exercise's moved results as text, for a bundle that has the hidden checks but no reference.</summary>
internal static class MovedResultsFile
{
    private const string Format = "poplab-moved-results";

    /// <summary>The file names moves by their places, so this goes up if a place comes to mean another move.</summary>
    private const int Version = 1;

    /// <summary>Beside the hidden snapshots, and as secret.</summary>
    public static string PathFor(CourseLayout layout, string id) =>
        Path.Combine(layout.Instructor(id), "moved-results.txt");

    public static string Write(Grader grader, CourseExercise exercise)
    {
        using var reference = new ReferenceRun(grader, exercise);
        var paragraphs =
            from check in exercise.Checks
            where !check.IsHidden
            from move in Enumerable.Range(0, MovedResults.Moves.Count)
            from moved in grader.MovedResults.For(exercise, check, move, reference)
            select $"{moved.CheckId} {moved.Move} {moved.Index}\n{TableText.Write(moved.Table)}";
        return VersionedText.Write(Format, Version, paragraphs);
    }

    /// <returns>Nothing where there is no file, as in a bundle of release 1.</returns>
    public static IReadOnlyList<MovedTable> Read(CourseLayout layout, string id)
    {
        var path = PathFor(layout, id);
        try
        {
            return File.Exists(path) ? VersionedText.Read(TextFile.Read(path), Format, Version).ConvertAll(Parse) : [];
        }
        catch (Exception error) when (error is IOException or FormatException or OverflowException or ArgumentException)
        {
            throw new GraderFaultException(
                $"{layout.Relative(path)} cannot be read: {error.Message}. Publish the bundle again.", error);
        }
    }

    private static MovedTable Parse(List<string> lines)
    {
        if (lines.Count < 2 || lines[0].Split(' ') is not [var checkId, var move, var index])
        {
            throw new FormatException($"'{lines[0]}' does not begin a result");
        }

        var culture = CultureInfo.InvariantCulture;
        return new(checkId, int.Parse(move, culture), int.Parse(index, culture), TableText.Read(lines[1..]));
    }
}
