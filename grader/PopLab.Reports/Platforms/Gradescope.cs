using System.Text.Json;
using PopLab.Grading;
using PopLab.Grading.Grades;

namespace PopLab.Reports.Platforms;

/// <summary>Gradescope's results, with a test for each check. Nothing that is visible at once depends on a hidden check.</summary>
internal sealed class Gradescope(PlatformRun run) : Platform(run)
{
    public const string FileName = "gradescope.json";

    /// <summary>When students see the verdicts of hidden checks. The first is the default.</summary>
    public static readonly string[] Visibilities = ["after_published", "after_due_date", "hidden", "visible"];

    private const int MostSummaryCharacters = 10_000;

    private readonly string hiddenVisibility = Visibility(run["POPLAB_SHOW_HIDDEN"]);

    public static string Visibility(string? name) =>
        name is null ? Visibilities[0]
        : Visibilities.Contains(name) ? name
        : throw new InputException($"Gradescope has no visibility '{name}'.{Spelling.Suggest(name, Visibilities)} It has {Words.List(Visibilities)}.");

    public override void Write(Grade grade)
    {
        var feedback = new GradescopeFeedback(grade);
        var tests = grade.Exercises.SelectMany((exercise, i) => exercise.Checks.Select((check, j) => new Test($"{i + 1}.{j + 1}", exercise, check)));
        Run.Write(FileName, JsonText.Of(isIndented: true, json =>
        {
            json.WriteNumber("score", grade.Score);
            json.WriteString("output", Summary(grade));
            json.WriteString("output_format", "text");
            json.WriteString("visibility", "visible");
            json.WriteString("stdout_visibility", "hidden");
            json.Objects("tests", tests, (fields, test) => WriteTest(fields, test, feedback));
        }));
    }

    // Gradescope withholds the total while any test is hidden, so the public score is given in words.
    private static string Summary(Grade grade)
    {
        static ExerciseGrade Public(ExerciseGrade exercise) => exercise with { Checks = [.. exercise.Checks.Where(check => !check.IsHidden)] };
        var shown = grade with { Exercises = [.. grade.Exercises.Select(Public)] };
        using var text = new StringWriter { NewLine = "\n" };
        if (grade.MaxScore > shown.MaxScore)
        {
            text.WriteLine($"This covers the public checks. Hidden checks are worth {Words.Count(grade.MaxScore - shown.MaxScore, "more point")}.\n");
        }

        TerminalSummary.Write(shown, text, colour: false);
        return PlainText.Capped(text.ToString(), MostSummaryCharacters);
    }

    private void WriteTest(Utf8JsonWriter json, Test test, GradescopeFeedback feedback)
    {
        var (number, exercise, check) = test;
        json.WriteString("number", number);
        json.WriteString("name", $"{exercise.Id}: {check.Title}{(check.IsHidden ? " (hidden)" : "")}");
        json.WriteString("name_format", "text");
        json.WriteNumber("score", check.Score);
        json.WriteNumber("max_score", check.MaxScore);
        json.WriteString("status", check.Status == CheckStatus.Passed ? "passed" : "failed");
        json.WriteString("visibility", check.IsHidden ? hiddenVisibility : "visible");
        json.Texts("tags", [exercise.Id]);
        json.WriteString("output", feedback.For(check));
        json.WriteString("output_format", "html");
    }

    private sealed record Test(string Number, ExerciseGrade Exercise, CheckGrade Check);
}
