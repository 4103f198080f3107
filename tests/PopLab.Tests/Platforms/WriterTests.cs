using System.Text;
using System.Text.Json.Nodes;
using PopLab.Grading;
using PopLab.Grading.Grades;
using PopLab.Reports.Platforms;
using PopLab.Tests.Reports;

namespace PopLab.Tests.Platforms;

public sealed class WriterTests : IDisposable
{
    private readonly TempFolder temp = new();
    private readonly StringWriter log = new() { NewLine = "\n" };

    [Fact]
    public void The_reporters_table_and_total_agree_exactly_whatever_the_checks_weigh()
    {
        var random = new Random(Seed: 1);
        for (var count = 1; count <= 100; count++)
        {
            var checks = Enumerable.Range(0, count).Select(_ => Check(passed: random.Next(2) == 0) with { MaxScore = random.Next(1, 500) });
            var grade = Samples.GradeOf(Samples.Exercise("a", [.. checks]));

            ReporterOf(grade).Should().Be(new Reporter(grade.Score, grade.Score, grade.MaxScore));
        }
    }

    [Theory]
    [InlineData(10)]
    [InlineData(100)]
    public void Thirty_exercises_of_endless_failures_stay_within_every_limit(int checksEach)
    {
        var failure = Check(passed: false) with { Title = new('t', 80), Message = string.Concat(Enumerable.Repeat("é% ", 1500)), Location = new("A.cs", 1) };
        var exercises = Enumerable.Range(0, 30)
            .Select(i => Samples.Exercise($"e{i}", [.. Enumerable.Range(0, checksEach).Select(j => failure with { Id = $"c{j}" })]));
        var grade = Samples.GradeOf([.. exercises]);

        new GitHubActions(Run()).Write(grade);

        ReporterOf(grade).Should().Be(new Reporter(0, 0, 60 * checksEach));
        File.ReadAllBytes(temp["summary.md"]).Length.Should().BeInRange(90_000, 100_000);
        File.ReadAllText(temp["summary.md"]).Should().Contain("`e29`").And.MatchRegex(@"The report has \d+ more problems");
        RunnerLog.Commands(log.ToString()).Should().HaveCount(10).And.ContainMatch("::error*title=e8%3A*::é%25 *");
    }

    [Fact]
    public void What_a_student_prints_or_names_is_no_command_and_no_markup()
    {
        const string Fence = "\n````\n# MARK @someone\n</details>";
        var exercise = Samples.HostileExercise();
        var grade = new Grade([exercise with { Checks = [.. exercise.Checks.Select(check => check with { Message = check.Message + Fence })] }], [Fence]);

        new GitHubActions(Run()).Write(grade);

        RunnerLog.Commands(log.ToString()).Should().HaveCount(3)
            .And.AllSatisfy(line => line.Should().MatchRegex("^::(error file=[^:,]+,line=3,|notice )title=[^:,]+::"));
        RunnerLog.OutsideCode(File.ReadAllText(temp["summary.md"])).Should().NotContainAny("MARK", "<", "hacked");
        Encoding.UTF8.GetString(Convert.FromBase64String(ReporterPayload.Remaining(grade))).Should().NotContainAny("MARK", "hacked");
    }

    [Fact]
    public void An_annotations_path_starts_at_the_repository()
    {
        var folder = Directory.CreateDirectory(temp["week 1"]).FullName;
        var grade = Samples.GradeOf(Samples.Exercise("a", Check(passed: false) with { Location = new("A,B.cs", 7) }));

        Annotations.Write(grade, new(folder, temp.Path, log, name => name == "GITHUB_WORKSPACE" ? temp.Path : null));

        log.ToString().Should().StartWith("::error file=week 1/A%2CB.cs,line=7,");
    }

    [Fact]
    public void What_Gradescope_shows_at_once_is_the_same_whatever_the_hidden_checks_gave()
    {
        string Visible(bool hiddenPassed)
        {
            var results = GradescopeOf(Samples.Exercise("a", Check(passed: true), Check(hiddenPassed) with { Id = "h", IsHidden = true }));
            return $"{results["output"]}{string.Concat(results["tests"]!.AsArray().Where(test => (string)test!["visibility"]! == "visible"))}";
        }

        Visible(hiddenPassed: true).Should().Be(Visible(hiddenPassed: false)).And.Contain("Score: 2/2").And.Contain("2 more points");
    }

    [Fact]
    public void A_students_text_stays_text_on_Gradescope()
    {
        var results = GradescopeOf(Samples.HostileExercise());

        ((string)results["output_format"]!).Should().Be("text");
        string.Concat(results["tests"]!.AsArray().Select(test => (string)test!["output"]!))
            .Should().Contain("&lt;script&gt;").And.NotContainAny("<script", "<img src=x");
    }

    [Fact]
    public void A_refused_submission_is_told_why_but_a_missing_one_is_an_error()
    {
        var damaged = temp.Write("work.zip", "PK no zip");

        new Gradescope(Run() with { Submission = damaged }).ReadSubmission().Notes.Should().ContainMatch("Nothing was graded.*work.zip*");
        FluentActions.Invoking(new Gradescope(Run() with { Submission = temp["missing"] }).ReadSubmission).Should().Throw<InputException>();
    }

    public void Dispose()
    {
        temp.Dispose();
        log.Dispose();
    }

    private static CheckGrade Check(bool passed) => Samples.Check("c", passed ? CheckStatus.Passed : CheckStatus.Failed);

    private static Reporter ReporterOf(Grade grade) => Reporter.Of(ReporterPayload.Earned(grade), ReporterPayload.Remaining(grade));

    private PlatformRun Run() => new(".", temp.Path, log, _ => null);

    private JsonNode GradescopeOf(ExerciseGrade exercise)
    {
        new Gradescope(Run()).Write(Samples.GradeOf(exercise));
        return JsonNode.Parse(File.ReadAllText(temp[Gradescope.FileName]))!;
    }
}
