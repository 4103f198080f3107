using PopLab.Grading.Compiling;
using PopLab.Grading.Courses;
using PopLab.Grading.Grades;
using PopLab.Grading.Intake;

namespace PopLab.Gradebook;

/// <summary>Grades some of a submission's exercises.</summary>
internal delegate Grade GradeExercises(Submission submission, IReadOnlyList<CourseExercise> exercises);

/// <summary>What all students of a run share.</summary>
/// <param name="Compiler">The engine's own, which then need not parse a submission twice.</param>
internal sealed record GradingTools(
    Syllabus Syllabus, ClassFolder Folder, bool HasReports, GradeExercises Grade, Func<SubmissionCompiler> Compiler)
{
    private readonly Lazy<Dictionary<string, string>> fingerprints = new(() => ExerciseFingerprints.Of(Syllabus));

    public RivalCopies Rivals { get; } = new(Syllabus.Course, Compiler);

    public WorkPacker Packer { get; } = new(Syllabus.Course);

    public string FingerprintOf(CourseExercise exercise) => fingerprints.Value[exercise.Id];
}
