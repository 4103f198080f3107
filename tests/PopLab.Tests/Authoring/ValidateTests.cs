namespace PopLab.Tests.Authoring;

public sealed class ValidateTests : IDisposable
{
    private readonly SmallCourse course = new();

    public void Dispose() => course.Dispose();

    [Fact]
    public void Missing_and_stale_files_are_named()
    {
        File.Delete(course["exercises/logistic/hints.md"]);
        File.Delete(course["exercises/logistic/README.md"]);
        File.Delete(course["exercises/logistic/instructor/approved/hidden-growth.verified.txt"]);
        course.Edit("student-template/Solutions/Logistic.cs", "double Exact(", "double Solution(");
        course.Write("student-template/Solutions/Gone.cs", "public class Gone : IGone\n{\n}\n");

        course.Poplab("validate").ShouldExit(1).Out.Should()
            .Contain("hints.md is missing").And.Contain("README.md is missing").And.Contain("hidden-growth.verified.txt is missing")
            .And.Contain("Solutions/Logistic.cs is out of date").And.Contain("Gone.cs is stale");
    }

    [Fact]
    public void The_stub_of_an_exercise_that_is_gone_is_stale_only_when_the_whole_course_is_validated()
    {
        course.Poplab("new", "second").ShouldExit(0);
        course.Write("student-template/Solutions/Gone.cs", "public class Gone : IGone\n{\n}\n");

        course.Poplab("validate", "--exercise", "logistic").ShouldExit(0);
        course.Poplab("validate").ShouldExit(1).Out.Should().Contain("Gone.cs is stale");
    }

    [Fact]
    public void Edits_that_do_not_do_what_they_claim_are_named()
    {
        File.AppendAllText(course["exercises/logistic/instructor/mistakes.toml"], """

            [[mistake]]
            id = "harmless"
            advice = "Nothing is wrong."
            replace = "c.K / 2"
            with = "0.5 * c.K"

            [[also-right]]
            id = "not-right"
            replace = "c.K / 2"
            with = "c.K / 3"

            [[near-miss]]
            id = "elsewhere"
            fails = "rate"
            replace = "c.K / 2"
            with = "c.K / 3"

            [[near-miss]]
            id = "vague"
            fails = "rate"
            replace = "c.K"
            with = "c.R"
            """);

        course.Poplab("validate").ShouldExit(1).Out.Should()
            .Contain("'harmless' loses no public point").And.Contain("'not-right' should earn every point")
            .And.Contain("'elsewhere' should fail 'rate'").And.Contain("'vague' does not apply").And.Contain("4 problems");
    }

    [Fact]
    public void A_check_that_a_stub_passes_is_named()
    {
        course.Edit(
            "exercises/logistic/Checks.cs",
            "SeriesPlot(\"Growth per head\"",
            "Property(\"free\", \"Free\", 1, _ => Observe.Value(\"One\", 1.0)).Requires(_ => true, \"\"); SeriesPlot(\"Growth per head\"");

        course.Poplab("validate").ShouldExit(1).Out.Should().Contain("logistic/free: the untouched stub should count as not started, but is Passed");
    }
}
