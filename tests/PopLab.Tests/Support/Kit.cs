using PopLab.Grading;
using PopLab.Grading.Courses;
using PopLab.Grading.Grades;
using PopLab.Grading.Intake;
using PopLab.Grading.Marking;

namespace PopLab.Tests.Support;

/// <summary>The checkout under test.</summary>
internal static class Kit
{
    public static Course Course { get; } = Course.Load();

    public static Grader Grader { get; } = new(Course);

    /// <summary>Grades an edited reference solution: see <see cref="Reference"/>.</summary>
    public static ExerciseGrade GradeEdited(string id, params string[] edits) =>
        Grader.Grade(Submission.Of(Reference(CourseLayout.PascalName(id), edits)), [Course[id]]).Exercises[0];

    public static string Path(string relativePath) => System.IO.Path.Combine(Course.Layout.Root, relativePath);

    /// <summary>A reference solution with some text replaced: pairs of old and new, each of which must apply.</summary>
    public static SourceFile Reference(string name, params string[] edits)
    {
        var text = TextFile.Read(Path($"reference/{name}.cs"));
        foreach (var edit in edits.Chunk(2))
        {
            text.Should().Contain(edit[0]);
            text = text.Replace(edit[0], edit[1], StringComparison.Ordinal);
        }

        return new($"{name}.cs", text);
    }
}
