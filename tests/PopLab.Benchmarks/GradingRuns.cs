using PopLab.Grading;
using PopLab.Grading.Courses;
using PopLab.Tests.Classes;

namespace PopLab.Benchmarks;

/// <summary>Runs of the installed tool on generated submissions. No submission gets a report twice, so no run gains from another's drawings.</summary>
internal sealed class GradingRuns(string tool, Course course, string work)
{
    public const int SectionSize = 300;
    private const int Runs = 7;

    /// <param name="watchMemory">See <see cref="Cost.Of"/>.</param>
    public Cost Single(IReadOnlyList<CourseExercise> exercises, int seed, bool watchMemory = false)
    {
        var generated = new GeneratedClass(course, exercises, count: 100, seed, troubleEvery: int.MaxValue);
        var withMistakes = generated.Students.Where(student => student.Edits.Any(edit => edit is { IsRecorded: true }))
            .DistinctBy(student => string.Join(',', student.Edits.Select(edit => edit?.Id)));
        return Cost.Median(withMistakes.Take(Runs).Select(student => Write(generated, student, NewFolder())).Select(folder =>
            Cost.Of(work, [tool, "grade", folder, "--out", NewFolder(), "--require-sandbox", .. Selection(exercises)], watchMemory)));
    }

    /// <summary>
    /// Every section makes the same mistakes, in code of its own. A few mistakes cost twenty times what a whole
    /// submission does, so classes drawn apart would differ more by luck than by size.
    /// </summary>
    public Cost Class(IReadOnlyList<CourseExercise> exercises, int sections, bool withReports)
    {
        var generated = new GeneratedClass(course, exercises, SectionSize, seed: 301, troubleEvery: int.MaxValue);
        var (folder, output, count) = (NewFolder(), NewFolder(), sections * SectionSize);
        foreach (var student in Enumerable.Range(0, count).Select(i => generated.Students[i % SectionSize] with { Number = i + 1 }))
        {
            Write(generated, student, Path.Combine(folder, student.Login));
        }

        string[] options = ["--require-sandbox", .. Selection(exercises), .. withReports ? [] : new[] { "--no-reports" }];
        var cost = Cost.Of(work, [tool, "grade-class", folder, "--out", output, .. options], watchMemory: true);
        var rows = File.ReadLines(Path.Combine(output, "gradebook.csv")).Count() - 1;
        return rows == count ? cost : throw new InvalidOperationException($"The gradebook has {rows} rows for {count} students.");
    }

    private static IEnumerable<string> Selection(IReadOnlyList<CourseExercise> exercises) =>
        exercises.SelectMany(exercise => new[] { "--exercise", exercise.Id });

    private static string Write(GeneratedClass generated, GeneratedStudent student, string folder)
    {
        generated.Files(student).ForEach(file => AtomicFile.Write(Path.Combine(folder, file.Path), file.Bytes));
        return folder;
    }

    private string NewFolder() => Path.Combine(work, Path.GetRandomFileName());
}
