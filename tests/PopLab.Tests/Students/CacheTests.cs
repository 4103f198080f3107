using PopLab.Grading.Compiling;
using PopLab.Grading.Courses;
using PopLab.Grading.Intake;
using PopLab.Grading.Marking;
using PopLab.Grading.Workers;
using PopLab.Reports;
using PopLab.Testing;

namespace PopLab.Tests.Students;

public sealed class CacheTests : IDisposable
{
    private static readonly SourceFile Right = Kit.Reference("Logistic", "Math.Exp(-c.R * time)", "Help.Decay(c.R * time)");
    private static readonly SourceFile Helper =
        new("Help.cs", "static class Help { public static double Decay(double x) { Console.Write(1); return Math.Exp(-x); } }");
    private static readonly SourceFile Stub = new("Competition.cs", File.ReadAllText(Kit.Path("student-template/Solutions/Competition.cs")));

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Only_what_failed_or_changed_is_run_again()
    {
        var wrong = Kit.Reference("LotkaVolterra", "c.M * now.Predators)", "c.M * now.Prey)");
        ExercisesRun(Work.PublicCourse, Right, Helper, Stub, wrong).Should().BeEquivalentTo("ILogistic", "ILotkaVolterra", "ICompetition");

        ExercisesRun(Work.PublicCourse, Right, Helper, Stub, wrong).Should().Equal("ILotkaVolterra");
        ExercisesRun(Work.PublicCourse, Right, Helper with { Text = Helper.Text.Replace("-x", "x") }, Stub).Should().Equal("ILogistic");
        ExercisesRun(Work.PublicCourse, Right, Helper, Stub).Should().BeEmpty();
    }

    [Fact]
    public void A_damaged_recording_is_replaced()
    {
        ExercisesRun(Work.PublicCourse, Right, Helper);
        var whole = File.ReadAllBytes(folder["logistic.bin"]);
        byte[][] damaged = [[], whole[..(whole.Length / 2)], [.. whole[..^5000], .. new byte[5000]], "not a recording"u8.ToArray()];

        foreach (var bytes in damaged)
        {
            folder.Write("logistic.bin", bytes);
            ExercisesRun(Work.PublicCourse, Right, Helper).Should().Equal("ILogistic");
            File.ReadAllBytes(folder["logistic.bin"]).Should().Equal(whole);
        }
    }

    [Theory]
    [InlineData("exercises/logistic/Checks.cs", "Simulate(start: 13,", "Simulate(start: 14,")]
    [InlineData("exercises/logistic/approved/second-run.verified.txt", "| 13\n", "| 14\n")]
    [InlineData("course.toml", "version = 1", "version = 1\n[limits]\nmemory-mb = 128")]
    public void An_update_of_the_course_is_noticed(string file, string old, string replacement)
    {
        using var course = new SmallCourse();
        ExercisesRun(Course.Load(course.Root, includeHidden: false), Right, Helper);

        course.Edit(file, old, replacement);

        ExercisesRun(Course.Load(course.Root, includeHidden: false), Right, Helper).Should().Equal("ILogistic");
    }

    /// <summary>Also requires the results and the report to be those of a run that remembers nothing.</summary>
    private List<string> ExercisesRun(Course course, params SourceFile[] files)
    {
        var (grader, submission) = (new Grader(course), Submission.Of(files));
        var exercises = course.Select(course.ExerciseIds.Intersect(["logistic", "lotka-volterra", "competition"]), []);
        using var worker = new Witness(grader.StartWorker());

        var grade = new CachingGrader(grader, folder.Path).Grade(submission, exercises, worker);

        var afresh = grader.Grade(submission, exercises);
        ResultsJson.Write(grade).Should().Be(ResultsJson.Write(afresh));
        HtmlReport.Write(grade).Should().Be(HtmlReport.Write(afresh));
        return [.. worker.Contracts.Distinct()];
    }

    private sealed class Witness(IObserver worker) : IObserver
    {
        public List<string> Contracts { get; } = [];

        public IEditObserver? Edits => worker.Edits;

        public Outcome Observe(BuiltSolution solution, string contractName, string checkId, TimeSpan cpuLimit)
        {
            Contracts.Add(contractName);
            return worker.Observe(solution, contractName, checkId, cpuLimit);
        }

        public void Dispose() => worker.Dispose();
    }
}
