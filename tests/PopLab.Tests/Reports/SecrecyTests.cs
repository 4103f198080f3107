using PopLab.Checks;
using PopLab.Grading.Grades;
using PopLab.Reports;
using static PopLab.Tests.Reports.Samples;

namespace PopLab.Tests.Reports;

/// <summary>The grader strips a hidden check already. The writers do not count on it.</summary>
public sealed class SecrecyTests
{
    [Fact]
    public void No_writer_shows_a_hidden_checks_details()
    {
        var check = Failed("run", Run(_ => 8641, name: "secret"), Run(_ => 9753, name: "secret"), new(0, "N", [0], 8641, 9753)) with
        {
            IsHidden = true,
            Output = "secret",
            Inputs = ["secret"],
            Diagnosis = new("secret", "secret"),
            Location = new("secret", 1),
        };

        Everything(check).Should().Contain("Title of run").And.NotContainAny("secret", "8641", "9753", "<svg");
    }

    [Fact]
    public void No_writer_gives_away_a_quiz_answer() =>
        Everything(Failed("quiz", Observe.Quiz("How many?", 8641), Observe.Quiz("How many?", 9753), new(0, "value", [], 8641, 9753)))
            .Should().Contain("8641").And.NotContain("9753");

    private static string Everything(CheckGrade check)
    {
        var (grade, terminal) = (GradeOf(Exercise("e", check)), new StringWriter());
        TerminalSummary.Write(grade, terminal, colour: false);
        return terminal + ResultsJson.Write(grade) + HtmlReport.Write(grade);
    }
}
