using PopLab.Grading.Grades;
using PopLab.Reports;

namespace PopLab.Tests.Marking;

public class HiddenCheckTests
{
    [Fact]
    public void A_solution_that_only_fits_the_public_constants_scores_less_and_is_flagged()
    {
        var grade = Kit.GradeEdited("logistic", "=> c.R * n * (1 - n / c.K)", "=> c.K == 100 ? 0.1 * n * (1 - n / 100) : 0.73 * n * (1 - n / 415)");

        grade.Checks.Where(check => check.Status != CheckStatus.Passed).Select(check => check.Id).Should().Equal("hidden-growth");
        grade.DeservesALook.Should().BeTrue();
    }

    [Fact]
    public void An_honest_mistake_is_not_flagged() => Kit.GradeEdited("logistic", "c.R * c.K / 4", "c.R * c.K / 2").DeservesALook.Should().BeFalse();

    [Fact]
    public void Nothing_of_a_hidden_check_reaches_the_student_but_its_name_and_verdict()
    {
        var exercise = Kit.GradeEdited(
            "logistic",
            "public double Rate(double n, LogisticConstants c) => c.R * n * (1 - n / c.K);",
            """
            private static string seen = "";
            public double Rate(double n, LogisticConstants c)
            {
                Console.Write(seen);
                if (c.K is 100 or 415) return c.R * n * (1 - n / c.K);
                Console.WriteLine(seen = $"LEAK {c}");
                throw new Exception(seen);
            }
            """);
        var grade = new Grade([exercise], []);

        exercise.Checks.Single(check => check.Id == "hidden-growth").Should().BeEquivalentTo(
            new
            {
                Status = CheckStatus.Failed,
                Output = "",
                Got = (object?)null,
                Approved = (object?)null,
                Location = (object?)null,
                Inputs = Array.Empty<string>(),
            });
        (ResultsJson.Write(grade) + HtmlReport.Write(grade)).Should().NotContain("LEAK").And.NotContain("K = 62.5");
    }
}
