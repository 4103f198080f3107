using PopLab.Checks;
using PopLab.Grading.Courses;
using PopLab.Grading.Intake;
using PopLab.Grading.Marking;

namespace PopLab.Tests.Marking;

public class WrittenAnswerTests
{
    private static readonly CourseExercise Exercise = new("tide-pool", new Essays(), [], Weight: 2);

    [Fact]
    public void An_untouched_sheet_holds_no_answer() => Read(("answers/tide-pool.md", WrittenAnswers.Blank(Exercise))).Should().Equal("", "");

    [Theory]
    [InlineData("answers/tide-pool.md")]
    [InlineData("Tide-Pool-1.md")]
    [InlineData("TidePool (2).md.txt")]
    public void Each_answer_is_found_under_its_heading(string name) =>
        Read(
            (name, WrittenAnswers.Blank(Exercise).Replace("> Why?\n", "> Why?\n\nBecause.\n> A quotation.\n") + "Slowly.\n"),
            ("answers/other.md", "Not this."))
            .Should().Equal("Because.\n> A quotation.", "Slowly.");

    [Fact]
    public void Prose_without_headings_and_a_second_copy_are_kept() =>
        Read(("a/tide-pool.md", "First try."), ("b/tide-pool.md", "## Why\nSecond try.")).Should().Equal("First try.\n\nSecond try.", "");

    private static IEnumerable<string> Read(params (string Name, string Text)[] files) =>
        WrittenAnswers.Read(new([], [.. files.Select(file => new SourceFile(file.Name, file.Text))], []), Exercise).Select(answer => answer.Text);

    private sealed class Essays : Exercise<IDisposable>
    {
        public Essays()
            : base("Tide pools", order: 1)
        {
            Write("why", "Why?", points: 2);
            Write("how", "How?", points: 3);
        }
    }
}
