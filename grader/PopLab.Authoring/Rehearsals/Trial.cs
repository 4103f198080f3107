using PopLab.Grading.Compiling;
using PopLab.Grading.Courses;
using PopLab.Grading.Grades;
using PopLab.Grading.Intake;
using PopLab.Grading.Marking;
using PopLab.Grading.Workers;

namespace PopLab.Authoring;

/// <summary>One of the author's own solutions, observed on every check. It plays those outcomes back, so marking it runs nothing again.</summary>
internal sealed class Trial : IObserver
{
    private readonly Grader grader;
    private readonly CourseExercise exercise;

    public Trial(Grader grader, CourseExercise exercise, Solution solution, IObserver worker)
    {
        (this.grader, this.exercise, Solution) = (grader, exercise, solution);
        Outcomes = solution is BuiltSolution built
            ? exercise.Checks.ToDictionary(
                check => check.Id,
                check => worker.Observe(built, exercise.ContractName, check.Id, grader.Course.Settings.Limits.CpuFor(check)))
            : [];
    }

    public Solution Solution { get; }

    /// <summary>By check id. Empty when the solution does not compile.</summary>
    public Dictionary<string, Outcome> Outcomes { get; }

    public IEditObserver? Edits => null;

    public string? CompileProblem => Solution switch
    {
        BrokenSolution broken => broken.Problem,
        MissingSolution => $"no class implements {exercise.ContractName}.",
        _ => null,
    };

    public static Trial Of(SourceFile source, Grader grader, CourseExercise exercise, IObserver worker) =>
        new(grader, exercise, grader.Compiler.Compile(Submission.Of(source), [exercise.ContractName])[exercise.ContractName], worker);

    public ExerciseGrade Mark() => grader.Mark(Submission.Of(), exercise, Solution, this);

    public Outcome Observe(BuiltSolution solution, string contractName, string checkId, TimeSpan cpuLimit) => Outcomes[checkId];

    public void Dispose()
    {
    }
}
