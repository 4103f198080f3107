using PopLab.Grading;
using PopLab.Grading.Compiling;
using PopLab.Grading.Courses;
using PopLab.Grading.Grades;
using PopLab.Grading.Intake;
using PopLab.Grading.Marking;
using PopLab.Grading.Workers;
using PopLab.Worker.Protocol;

namespace PopLab.Testing;

/// <summary>
/// Spares a run the compiling and running of exercises that had no failure and have not changed. Their recorded numbers are
/// still judged. The folder only saves time, so one that cannot be read or written is no error.
/// </summary>
internal sealed class CachingGrader(Grader grader, string folder)
{
    public Grade Grade(Submission submission, IReadOnlyList<CourseExercise> exercises, IObserver worker)
    {
        var code = grader.Compiler.Inputs(submission, [.. exercises.Select(exercise => exercise.ContractName)]);
        var keys = exercises.ToDictionary(exercise => exercise.Id, exercise => KeyOf(code[exercise.ContractName]));
        var recalled = exercises.ToDictionary(exercise => exercise.Id, exercise => Recall(submission, exercise, keys[exercise.Id]));
        var rest = exercises.Where(exercise => recalled[exercise.Id] is null).Select(exercise => exercise.ContractName).ToList();
        var solutions = rest.Count > 0 ? grader.Compiler.Compile(submission, rest) : null;
        ExerciseGrade GradeOne(CourseExercise exercise) =>
            recalled[exercise.Id] ?? Run(submission, exercise, solutions![exercise.ContractName], worker, keys[exercise.Id]);
        return new([.. exercises.Select(GradeOne)], submission.Notes);
    }

    // The course's assemblies lie in a folder that is named after their source.
    private string KeyOf(string code)
    {
        var (course, engine) = (grader.Course, $"{typeof(Grader).Module.ModuleVersionId} {typeof(Reply).Module.ModuleVersionId} {Environment.Version}");
        return Digest.Of($"{Recording.Version}", engine, course.Assemblies.Contracts, $"{course.Settings.Limits}", code);
    }

    private string PathOf(CourseExercise exercise) => Path.Combine(folder, $"{exercise.Id}.bin");

    private ExerciseGrade? Recall(Submission submission, CourseExercise exercise, string key)
    {
        try
        {
            using var file = File.Exists(PathOf(exercise)) ? File.OpenRead(PathOf(exercise)) : null;
            var recording = file is null ? null : Recording.Read(Packets.Receive(file), key);
            return recording is not null && grader.Mark(submission, exercise, recording.Solution, recording) is var grade && HasNoFailure(grade) ? grade : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            return null;
        }
    }

    private ExerciseGrade Run(Submission submission, CourseExercise exercise, Solution solution, IObserver worker, string key)
    {
        using var listener = new Listener(worker);
        var grade = grader.Mark(submission, exercise, solution, listener);
        var isRecordable = listener.Heard.Values.All(outcome => outcome.Status is CheckStatus.Passed or CheckStatus.NotStarted);
        if (solution is BuiltSolution built && isRecordable && HasNoFailure(grade))
        {
            try
            {
                AtomicFile.Write(PathOf(exercise), Packets.Pack(new Recording(key, built.Location, built.Notes, listener.Heard).Write));
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // It is run again next time.
            }
        }

        return grade;
    }

    // A diagnosis needs the compiled code.
    private static bool HasNoFailure(ExerciseGrade grade) => !grade.Checks.Any(check => check.IsBroken);

    private sealed class Listener(IObserver worker) : IObserver
    {
        public Dictionary<string, Outcome> Heard { get; } = [];

        public IEditObserver? Edits => worker.Edits;

        public Outcome Observe(BuiltSolution solution, string contractName, string checkId, TimeSpan cpuLimit) =>
            Heard[checkId] = worker.Observe(solution, contractName, checkId, cpuLimit);

        public void Dispose()
        {
        }
    }
}
