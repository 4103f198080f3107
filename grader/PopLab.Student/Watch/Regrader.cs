using PopLab.Grading.Compiling;
using PopLab.Grading.Courses;
using PopLab.Grading.Grades;
using PopLab.Grading.Intake;
using PopLab.Grading.Marking;
using PopLab.Grading.Workers;

namespace PopLab.Student;

/// <summary>Keeps a grade up to date, by grading again only the exercises whose code has changed.</summary>
internal sealed class Regrader(Grader grader, IReadOnlyList<CourseExercise> exercises) : IDisposable
{
    private readonly Dictionary<string, (string Code, ExerciseGrade Grade)> known = [];
    private readonly Grader marker = new(grader.Course) { Compiler = grader.Compiler, FindsSlips = false };
    private IObserver? worker = grader.StartWorker();

    public Course Course => grader.Course;

    /// <param name="beforeSearch">Is given the verdicts, without any diagnosis, if a slip has then still to be looked
    /// for.</param>
    /// <returns>The whole grade, and the ids of the exercises that were graded for it.</returns>
    public (Grade Grade, IReadOnlyList<string> Touched) Update(
        Submission submission, Action<Grade, IReadOnlyList<string>>? beforeSearch = null)
    {
        var code = grader.Compiler.Inputs(submission, [.. exercises.Select(exercise => exercise.ContractName)]);
        var touched = exercises.Where(exercise =>
            known.GetValueOrDefault(exercise.Id).Code != code[exercise.ContractName]).ToList();
        var ids = touched.ConvertAll(exercise => exercise.Id);
        if (touched.Count == 0)
        {
            return (Whole(submission, []), ids);
        }

        using var observer = new OnceOnly(worker ?? grader.StartWorker());
        worker = null;
        var solutions = grader.Compiler.Compile(submission, touched.ConvertAll(exercise => exercise.ContractName));
        ExerciseGrade Mark(Grader by, CourseExercise exercise) =>
            by.Mark(submission, exercise, solutions[exercise.ContractName], observer);

        var grades = touched.ToDictionary(exercise => exercise.Id, exercise => Mark(marker, exercise));
        var unexplained = touched.FindAll(exercise => grader.FindsSlips && HasSlip(grades[exercise.Id]));
        if (unexplained.Count > 0)
        {
            // The search may yet overturn a likely mistake, so none is shown before it.
            unexplained.ForEach(exercise => grades[exercise.Id] = Undiagnosed(grades[exercise.Id]));
            beforeSearch?.Invoke(Whole(submission, grades), ids);
            unexplained.ForEach(exercise => grades[exercise.Id] = Mark(grader, exercise));
        }

        touched.ForEach(exercise => known[exercise.Id] = (code[exercise.ContractName], grades[exercise.Id]));
        return (Whole(submission, grades), ids);
    }

    /// <summary>Starts the next save's worker, to warm up while the student thinks.</summary>
    public void GetReady() => worker ??= grader.StartWorker();

    public void Dispose() => worker?.Dispose();

    private static bool HasSlip(ExerciseGrade grade) =>
        !grade.DoesNotCompile && grade.Checks.Any(check => check.IsBroken);

    private static ExerciseGrade Undiagnosed(ExerciseGrade grade) =>
        grade with { Checks = [.. grade.Checks.Select(check => check with { Diagnosis = null })] };

    private Grade Whole(Submission submission, Dictionary<string, ExerciseGrade> fresh)
    {
        ExerciseGrade GradeOf(CourseExercise exercise) => fresh.GetValueOrDefault(exercise.Id)
            ?? known[exercise.Id].Grade with { Written = WrittenAnswers.Read(submission, exercise, grader.Course) };

        return new([.. exercises.Select(GradeOf)], submission.Notes);
    }

    /// <summary>Marking a second time, to diagnose, runs no check again.</summary>
    private sealed class OnceOnly(IObserver worker) : IObserver
    {
        private readonly Dictionary<(string, string), Outcome> outcomes = [];

        public IEditObserver? Edits => worker.Edits;

        public Outcome Observe(BuiltSolution solution, string contractName, string checkId, TimeSpan cpuLimit) =>
            outcomes.TryGetValue((contractName, checkId), out var seen)
                ? seen
                : outcomes[(contractName, checkId)] = worker.Observe(solution, contractName, checkId, cpuLimit);

        public void Dispose() => worker.Dispose();
    }
}
