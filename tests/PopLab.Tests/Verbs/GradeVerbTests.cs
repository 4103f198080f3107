using System.Text.Json.Nodes;
using PopLab.Cli;

namespace PopLab.Tests.Verbs;

public sealed class GradeVerbTests : IDisposable
{
    private readonly SmallCourse course = new();

    private JsonNode Results => JsonNode.Parse(File.ReadAllText(Path.Combine(course.Out, "results.json")))!;

    public void Dispose() => course.Dispose();

    [Fact]
    public void The_reference_earns_every_point_and_the_template_none()
    {
        var most = Kit.Course.Exercises.Sum(exercise => exercise.MaxScore);

        Call.Poplab("grade", Kit.Path("reference"), "--out", course.Out, "--fail-under", "100").ShouldExit(0);
        ((int)Results["score"]!, (int)Results["maxScore"]!).Should().Be((most, most));

        Call.Poplab("grade", Kit.Path("student-template"), "--out", course.Out, "--fail-under", "0.01").ShouldExit(1);
        ((int)Results["score"]!, (int)Results["maxScore"]!).Should().Be((0, most));
    }

    [Fact]
    public void Weights_assignments_and_public_shape_the_maximum()
    {
        course.Write("course.toml", "version = 1\n[assignments]\nfirst = [\"logistic\"]\n[weights]\nlogistic = 3\n");

        course.Poplab("grade", course["reference"], "--assignment", "first", "--public").ShouldExit(0);

        ((int)Results["maxScore"]!).Should().Be(3 * 14);
        Results.ToJsonString().Should().NotContain("hidden-growth");
    }

    [Fact]
    public void A_damaged_snapshot_is_the_graders_fault_and_records_no_zero()
    {
        course.Write("exercises/logistic/approved/exact.verified.txt", "poplab-snapshot 1\n");

        course.Poplab("grade", course["reference"]).ShouldExit(3).Error.Should().Contain("exact.verified.txt cannot be read").And.NotContain("   at ");

        Directory.Exists(course.Out).Should().BeFalse();
    }

    [Fact]
    public void A_check_that_was_edited_but_not_approved_is_warned_of_and_a_students_mistake_is_not()
    {
        course.Write("wrong/Logistic.cs", Kit.Reference("Logistic", "c.R * c.K / 4", "c.R * c.K / 2").Text);
        course.Poplab("grade", course["wrong"]).ShouldExit(0).Error.Should().BeEmpty();

        course.Edit("exercises/logistic/Checks.cs", "K: 415", "K: 416");

        course.Poplab("grade", course["wrong"]).ShouldExit(0).Error.Should().Contain("reference fails logistic").And.Contain("poplab approve");
    }

    [Theory]
    [InlineData("--out takes a folder", "grade", ".", "--out", "PopLab.Cli.dll")]
    [InlineData("Did you mean 'lotka-volterra'?", "grade", ".", "--exercise", "lotka-voltera")]
    [InlineData("Did you mean 'grade'?", "grad")]
    [InlineData("Did you mean '--exercise'?", "grade", "--exercize", "logistic")]
    [InlineData("no-such-folder", "grade", "no-such-folder")]
    [InlineData("is not a course", "grade", ".", "--course", "no-such-folder")]
    [InlineData("has no assignment 'never'", "grade", ".", "--assignment", "never")]
    [InlineData("from 0 to 100", "grade", ".", "--fail-under", "150")]
    [InlineData("--fail-under", "grade", ".", "--fail-under", "half")]
    public void A_wrong_call_exits_2_with_its_cause(string cause, params string[] arguments) =>
        Call.Poplab(arguments).ShouldExit(2).Error.Should().Contain(cause).And.NotContain("   at ");

    [Fact]
    public void Every_verb_has_help_with_an_example() =>
        CommandLine.Root().Subcommands.Should().NotBeEmpty().And.AllSatisfy(verb =>
            Call.Poplab(verb.Name, "--help").ShouldExit(0).Out.Should().Contain($"Examples:\n  poplab {verb.Name}"));
}
