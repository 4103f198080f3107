namespace PopLab.Tests.Platforms;

public sealed class BundleTests : IDisposable
{
    private const string HiddenTitle = "Steps and runs are right for unseen constants";
    private const string Answer = "c.H * now.Prey * now.Predators - c.M * now.Predators";

    private readonly TempFolder temp = new();

    [Fact]
    public void The_whole_course_for_Classroom_50_is_under_its_limit_and_holds_nothing_secret()
    {
        Call.Poplab("publish", temp.Path, "--format", "classroom50").ShouldExit(0);

        new DirectoryInfo(temp.Path).GetFiles().Sum(file => file.Length).Should().BeLessThan(10 << 20);
        var files = Zipped.Searchable(temp["poplab.zip"]);
        files.Holding("Rates follows the two equations").Should().ContainMatch("*.dll", "the search must see into assemblies");
        files.Keys.Should().NotContainMatch("*/instructor/*").And.NotContainMatch("reference/*").And.NotContainMatch("*mistakes.toml");
        var course = files.Where(file => !file.Key.StartsWith("kit/lib/", StringComparison.Ordinal)).ToDictionary();
        var checks = Kit.Course.Exercises.SelectMany(exercise => exercise.Checks).ToLookup(check => check.IsHidden, check => check.Title);
        checks[true].Except(checks[false]).SelectMany(course.Holding).Should().BeEmpty();
        files.Holding(Answer).Should().BeEmpty();
    }

    [Fact]
    public void Gradescopes_zip_has_the_hidden_checks_but_no_solution_and_is_the_same_each_time()
    {
        string[] call = ["publish", temp.Path, "--format", "gradescope", "--exercise", Handins.Exercise, "--show-hidden", "after_due_date"];
        Call.Poplab(call).ShouldExit(0).Out.Should().Contain($"autograder points to {Handins.AllPoints}.");
        var first = File.ReadAllBytes(temp["autograder.zip"]);
        Call.Poplab(call).ShouldExit(0);

        File.ReadAllBytes(temp["autograder.zip"]).AsSpan().SequenceEqual(first).Should().BeTrue();
        var files = Zipped.Searchable(temp["autograder.zip"]);
        files.Holding(HiddenTitle).Should().ContainMatch("*/PopLab.HiddenChecks.dll");
        files.Holding(Answer).Should().BeEmpty();
        files.Keys.Should().Contain("setup.sh").And.ContainMatch("*/hidden-run.verified.txt").And.NotContainMatch("*mistakes.toml");
        files["run_autograder"].Should().StartWith("#!").And.Contain("=after_due_date\n").And.NotContain("\r");
    }

    [Theory]
    [InlineData("classroom50", "autograder.py", "was not written by poplab")]
    [InlineData("gradescope", "autograder.zip", "was not written by poplab")]
    [InlineData("gradescope", "kit/manifest.json", "is the students' repository")]
    public void A_bundle_is_not_written_over_someone_elses_file_or_where_students_would_get_it(string format, string file, string reason)
    {
        temp.Write(file, "mine");

        Call.Poplab("publish", temp.Path, "--format", format, "--exercise", Handins.Exercise).ShouldExit(2).Error.Should().Contain(reason);

        Directory.GetFiles(temp.Path, "*", SearchOption.AllDirectories).Select(File.ReadAllText).Should().Equal("mine");
    }

    [Theory]
    [InlineData("publish --format gradscope", "The formats are")]
    [InlineData("publish --format gradescope --show-hidden after_publish", "after_published")]
    [InlineData("publish --show-hidden visible", "goes with --format gradescope")]
    [InlineData("grade --format canvas", "The formats are")]
    public void A_wrong_call_says_what_is_possible(string call, string advice) =>
        Call.Poplab([.. call.Split(' '), temp.Path]).ShouldExit(2).Error.Should().Contain(advice);

    public void Dispose() => temp.Dispose();
}
