namespace PopLab.Tests.Verbs;

public sealed class UnapprovedEditsTests : IDisposable
{
    private const string Warning = "the course's own reference fails logistic";

    private readonly SmallCourse course = new();

    public void Dispose() => course.Dispose();

    [Theory]
    [InlineData("exercises/logistic/Checks.cs", "Simulate(start: 13,", "Simulate(start: 14,")]
    [InlineData("exercises/logistic/approved/second-run.verified.txt", "| 13\n", "| 14\n")]
    [InlineData("reference/Logistic.cs", "c.K / 4", "c.K / 5")]
    public void An_edit_after_the_reference_was_proven_is_warned_of_every_time(string file, string old, string replacement)
    {
        course.Write("handed-in/Logistic.cs", Kit.Reference("Logistic", "Math.Exp(-c.R", "Math.Exp(c.R").Text);
        string Errors() => course.Poplab("grade", course["handed-in"]).ShouldExit(0).Error;
        Errors().Should().BeEmpty();
        File.Exists(course[".poplab/proven/logistic"]).Should().BeTrue();

        course.Edit(file, old, replacement);

        Errors().Should().Contain(Warning);
        Errors().Should().Contain(Warning);
    }
}
