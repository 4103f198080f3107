using System.Collections.Concurrent;
using PopLab.Checks;
using PopLab.Grading;
using PopLab.Grading.Compiling;
using PopLab.Grading.Courses;
using PopLab.Grading.Grades;
using PopLab.Grading.Intake;

namespace PopLab.Gradebook;

/// <summary>
/// Boils a submission down to what the search for copies needs. One instance serves many, from any thread.
/// </summary>
internal sealed class WorkPacker(Course course)
{
    /// <summary>Of one piece: ten times the longest reference solution.</summary>
    private const int MostCharacters = 50_000;

    private readonly ConcurrentDictionary<string, HashSet<uint>> stubs = [];

    /// <param name="compiler">The one that graded the submission, which has it parsed already.</param>
    public List<Piece> Pieces(Submission submission, Grade grade, SubmissionCompiler compiler)
    {
        var wrong = grade.Exercises.ToDictionary(exercise => exercise.Id, WrongOutputs);
        var code = Code(submission, [.. grade.Exercises.Select(exercise => course[exercise.Id])], compiler)
            .Select(piece => piece.WithWrongOutputs(wrong[piece.Id]));
        var prose = grade.Exercises.SelectMany(
            exercise => exercise.Written.Where(answer => answer.Text.Length > 0),
            (exercise, answer) => Prose(WrittenTask.IdOf(exercise.Id, answer.Id), answer.Text, answer.Question));
        return [.. code, .. prose];
    }

    /// <inheritdoc cref="Piece.Unpack"/>
    public List<Piece>? Unpack(byte[] packed) => Piece.Unpack(packed, (id, text) =>
        IsCode(id) ? CompilerThread.Run(_ => Code(course[id], text)) : Prose(id, text, question: ""));

    public List<Piece> Code(Submission submission, IReadOnlyList<CourseExercise> exercises, SubmissionCompiler compiler)
    {
        var texts = compiler.Code(submission, [.. exercises.Select(exercise => exercise.ContractName)]);
        return CompilerThread.Run(_ => exercises.Where(exercise => texts.ContainsKey(exercise.ContractName))
            .Select(exercise => Code(exercise, Shortened(texts[exercise.ContractName]))).ToList());
    }

    /// <summary>A piece's text, marked wherever it has one of these prints.</summary>
    public MarkedText Mark(Piece piece, HashSet<uint> hashes)
    {
        var code = IsCode(piece.Id) ? CompilerThread.Run(_ => new CodePrints(piece.Text, course[piece.Id])) : null;
        var prints = code?.All ?? ProsePrints.Of(piece.Text);
        return new(piece.Text, prints.Where(print => hashes.Contains(print.Hash)), code?.Members ?? []);
    }

    private static string Shortened(string text) => text[..Math.Min(text.Length, MostCharacters)].Trim('\n');

    private static Piece Prose(string id, string answer, string question)
    {
        var text = Shortened(answer);
        return new(id, text, [.. Print.Set(ProsePrints.Of(text)).Except(Print.Set(ProsePrints.Of(question)))]);
    }

    private static uint[] WrongOutputs(ExerciseGrade exercise) =>
    [
        .. exercise.Checks.Where(check => check is { Status: CheckStatus.Failed, Got: not null })
            .Select(check => Print.HashOf(check.Id + Snapshot.Write(check.Got!))),
    ];

    private bool IsCode(string id) => course.ExerciseIds.Contains(id);

    private Piece Code(CourseExercise exercise, string text)
    {
        var given = stubs.GetOrAdd(exercise.Id, _ => StubPrints(exercise));
        var prints = new CodePrints(text, exercise).All;
        return new(exercise.Id, text, Print.Set(prints.Where(print => !given.Contains(print.Hash))));
    }

    // A student's copy of the course has no template. What the stub gave is then merely common.
    private HashSet<uint> StubPrints(CourseExercise exercise)
    {
        var files = Directory.Exists(course.Layout.Template)
            ? Directory.GetFiles(course.Layout.Template, $"{exercise.SolutionName}.cs", SearchOption.AllDirectories)
            : [];
        var all = files.Select(file => new CodePrints(TextFile.Read(file), exercise));
        return [.. Print.Set(all.SelectMany(prints => prints.All))];
    }
}
