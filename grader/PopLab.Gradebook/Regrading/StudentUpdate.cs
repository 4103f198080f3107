using System.Text;
using PopLab.Grading;
using PopLab.Grading.Courses;
using PopLab.Grading.Grades;
using PopLab.Grading.Intake;
using PopLab.Grading.Marking;
using PopLab.Reports;

namespace PopLab.Gradebook;

/// <summary>
/// Makes one student's record and files. Only the exercises that a change touches are graded, and the result is that of
/// grading them all.
/// </summary>
/// <param name="blank">The new record, with nothing but its digests.</param>
internal sealed class StudentUpdate(GradingTools tools, StudentRecord blank, Submission submission, StudentRecord? old)
{
    private readonly Dictionary<string, ExerciseGrade> fresh = [];

    private IReadOnlyList<CourseExercise> Exercises => tools.Syllabus.Exercises;

    private Course Course => tools.Syllabus.Course;

    private bool IsSameWork => old?.Content == blank.Content;

    public (StudentRecord Record, List<(string Path, byte[] Bytes)> Files) Make()
    {
        var pieces = old?.Work is { } work ? tools.Packer.Unpack(work) : null;
        var earlier = pieces is not null && tools.HasReports ? EarlierReports.Read(tools.Folder, blank.Student) : null;
        var reusable = pieces is not null && (earlier is not null || !tools.HasReports) ? old!.Exercises : [];

        // A rival copy is no input of the one that was graded, but its flag depends on it.
        var before = reusable.Where(each => earlier?.Has(each.Id) != false && (IsSameWork || !each.IsContested))
            .ToDictionary(each => each.Id);
        var bases = Bases(before);
        Grade([.. Exercises.Where(each => before.GetValueOrDefault(each.Id)?.Basis != bases[each.Id])]);
        while (earlier is not null && MovedNextSteps(earlier) is [_, ..] moved)
        {
            Grade(moved);
        }

        var graded = new Grade(
            [.. Exercises.Select(each => fresh.GetValueOrDefault(each.Id)).OfType<ExerciseGrade>()],
            submission.Notes);
        if (EncodingFault.Of(submission, graded) is { } fault)
        {
            throw new InputException(fault);
        }

        var recorder = new Recorder(Course, submission);
        var rivals = tools.Rivals.ScoringDifferently(submission, graded, other =>
            tools.Grade(other, [.. Exercises.Where(IsFresh)]));
        var curves = tools.HasReports ? tools.Folder.Curves : null;
        ExerciseRecord Record(CourseExercise exercise) => IsFresh(exercise)
            ? Recorder.Of(fresh[exercise.Id], rivals, curves) with { Basis = bases[exercise.Id] }
            : before[exercise.Id];
        List<ExerciseRecord> records = [.. Exercises.Select(Record).Select(recorder.InSubmission)];
        var copies = DocumentCopies.Of(
            blank.Student, submission, tools.Syllabus,
            records.Exists(each => each.Doubt is not null));
        var record = blank with
        {
            Exercises = records,
            Flags = recorder.Flags(blank.Student, records),
            Work = Piece.Pack(Pieces(graded, pieces ?? [])),
            Documents = copies.ConvertAll(each => each.Document),
        };
        var documents = copies.Where(each => each.Bytes is not null).Select(each => (each.Document.File!, each.Bytes!));
        return (record, [.. documents, .. tools.HasReports ? Reports(earlier) : []]);
    }

    private bool IsFresh(CourseExercise exercise) => fresh.ContainsKey(exercise.Id);

    private Dictionary<string, GradeBasis> Bases(Dictionary<string, ExerciseRecord> before)
    {
        string CourseOf(CourseExercise exercise) => Digest.Of(tools.FingerprintOf(exercise), $"{tools.HasReports}");
        string? KnownCode(CourseExercise exercise) =>
            IsSameWork && before.GetValueOrDefault(exercise.Id)?.Basis is { } was && was.Course == CourseOf(exercise)
                ? was.Code
                : null;

        var unknown = Exercises.Where(each => KnownCode(each) is null).Select(each => each.ContractName).ToList();
        var inputs = unknown.Count > 0 ? tools.Compiler().Inputs(submission, unknown) : null;
        GradeBasis Basis(CourseExercise exercise) => new(
            CourseOf(exercise),
            KnownCode(exercise) ?? Digest.Of(inputs![exercise.ContractName]),
            Digest.Of(WrittenAnswers.Read(submission, exercise, Course).Select(answer => answer.Text)));
        return Exercises.ToDictionary(exercise => exercise.Id, Basis);
    }

    private void Grade(List<CourseExercise> exercises)
    {
        foreach (var exercise in exercises.Count == 0 ? [] : tools.Grade(submission, exercises).Exercises)
        {
            fresh[exercise.Id] = exercise;
        }
    }

    private Grade Whole(EarlierReports? earlier)
    {
        ExerciseGrade GradeOf(CourseExercise exercise) =>
            fresh.GetValueOrDefault(exercise.Id) ?? earlier!.Outlines.Exercises.First(each => each.Id == exercise.Id);
        return new([.. Exercises.Select(GradeOf)], submission.Notes);
    }

    /// <summary>
    /// The next step stands at the top of the page, so a section that gains or loses it is written anew.
    /// </summary>
    private List<CourseExercise> MovedNextSteps(EarlierReports earlier)
    {
        var (was, now) = (earlier.Outlines.NextStep, Whole(earlier).NextStep);
        var hasMoved = (was?.Exercise.Id, was?.Check.Id) != (now?.Exercise.Id, now?.Check.Id);
        return
        [
            .. Exercises.Where(each =>
                hasMoved && !IsFresh(each) && (each.Id == was?.Exercise.Id || each.Id == now?.Exercise.Id)),
        ];
    }

    private (string, byte[])[] Reports(EarlierReports? earlier)
    {
        var whole = Whole(earlier);
        var kept = Exercises.Where(each => !IsFresh(each)).Select(each => each.Id).ToHashSet();
        var results = earlier?.Results(whole, kept) ?? ResultsJson.Write(whole);
        var page = earlier?.Page(whole, kept) ?? HtmlReport.Write(whole, onEveryCore: false);
        return
        [
            (ClassFolder.ReportPath(blank.Student, ClassFolder.Results), Encoding.UTF8.GetBytes(results)),
            (ClassFolder.ReportPath(blank.Student), Encoding.UTF8.GetBytes(page)),
        ];
    }

    private List<Piece> Pieces(Grade graded, List<Piece> earlier)
    {
        var renewed = tools.Packer.Pieces(submission, graded, tools.Compiler());
        if (Exercises.All(IsFresh))
        {
            return renewed;
        }

        var kept = earlier.Where(piece =>
            !fresh.Keys.Contains(piece.Id.Split('/')[0], StringComparer.OrdinalIgnoreCase));
        var pieces = kept.Concat(renewed).ToDictionary(piece => piece.Id);
        var order = Exercises.Select(exercise => exercise.Id).Concat(tools.Syllabus.Tasks.Select(task => task.Id));
        return [.. order.Where(pieces.ContainsKey).Select(id => pieces[id])];
    }
}
