using PopLab.Grading;
using PopLab.Grading.Courses;
using PopLab.Tests.Classes;

namespace PopLab.Benchmarks;

/// <summary>Runs of the installed tool on generated submissions. No submission is graded twice, so no run gains from another's drawings.</summary>
internal sealed class GradingRuns(string tool, Course course, string work)
{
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

    public Cost Class(IReadOnlyList<CourseExercise> exercises, int count, bool withReports)
    {
        var generated = new GeneratedClass(course, exercises, count, seed: count + (withReports ? 1 : 0), troubleEvery: int.MaxValue);
        var (folder, output) = (NewFolder(), NewFolder());
        foreach (var student in generated.Students)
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
