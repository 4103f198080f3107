using System.Text.Json.Nodes;
using PopLab.Tests.Students;

namespace PopLab.Tests.Platforms;

/// <summary>The bundle's entry, run as Classroom 50 runs it.</summary>
[Collection(PublishedCopy.Name)]
public sealed class Classroom50Tests(PublishedCopy copy) : IDisposable
{
    private readonly TempFolder temp = new();

    private readonly Dictionary<string, string> variables = new()
    {
        ["CLASSROOM"] = "bio-201",
        ["ASSIGNMENT"] = "week-5",
        ["SUBMISSION_TAG"] = "submit/1",
        ["OWNER"] = "student-001",
        ["ASSIGNMENT_TYPE"] = "individual",
        ["COMMIT_URL"] = "commit/1",
        ["RELEASE_URL"] = "release/1",
        ["REVIEW_URL"] = "review/1",
    };

    [SkippableTheory]
    [InlineData(Handin.Perfect, 18, "Every check passes.")]
    [InlineData(Handin.Partial, 10, "Likely mistake")]
    [InlineData(Handin.NonCompiling, 0, "LotkaVolterra.cs:15")]
    public void Grading_ends_with_exit_0_and_whole_points_whatever_the_student_did_to_the_kit(Handin handin, int score, string feedback)
    {
        handin.WriteInto(temp["checkout"]);
        temp.Write("checkout/course.toml", "version = 1\n[weights]\nlotka-volterra = 100\n");
        temp.Write("checkout/exercises/lotka-volterra/approved/rates.verified.txt", "forged");
        temp.Write("checkout/global.json", """{ "sdk": { "version": "99.0.100" } }""");
        temp.Write("checkout/poplab", "exit 0");
        temp.Write("checkout/result.json/forged", "");

        var call = Grade().ShouldExit(0);

        var result = JsonNode.Parse(File.ReadAllText(temp["checkout/result.json"]))!;
        result.AsObject().Where(field => field.Key is not ("datetime" or "tests")).Select(field => $"{field.Key}={field.Value}").Should().BeEquivalentTo(
            "schema=classroom50/result/v1", "classroom=bio-201", "assignment=week-5", "submission=submit/1", "commit=commit/1", "release=release/1",
            "review=review/1", "owner=student-001", "assignment_type=individual", $"score={score}", $"max-score={Handins.PublicPoints}");
        var tests = result["tests"]!.AsArray();
        tests.Sum(test => (int)test!["score"]!).Should().Be(score);
        tests.Where(test => (bool)test!["passed"]!).Sum(test => (int)test!["max-score"]!).Should().Be(score);
        File.ReadAllText(temp["checkout/release-body.md"]).Should().Contain($"{score} of 18 points").And.Contain(feedback);
        File.Exists(temp["checkout/poplab-report.html"]).Should().BeTrue();
        RunnerLog.Commands(call.Out + call.Error).Should().AllSatisfy(line => line.Should().MatchRegex("^::(error file=Solutions/|notice title=PopLab)"));
    }

    [SkippableFact]
    public void A_fault_leaves_no_result_not_even_one_that_the_student_committed()
    {
        temp.Write("checkout/result.json", "{}");
        variables["CLASSROOM"] = "";

        Grade().ShouldExit(2).Error.Should().Contain("CLASSROOM");

        File.Exists(temp["checkout/result.json"]).Should().BeFalse();
    }

    public void Dispose() => temp.Dispose();

    private Call Grade()
    {
        Skip.If(OperatingSystem.IsWindows(), "Classroom 50 grades on Linux.");
        Call.Poplab("publish", temp["bundle"], "--format", "classroom50", "--exercise", Handins.Exercise).ShouldExit(0);

        // The bundle's kit is the students' kit, so their build of it serves.
        copy.Reset().Poplab("--version").ShouldExit(0);
        Directory.CreateSymbolicLink(Path.Combine(Directory.CreateDirectory(temp["runner/poplab-kit"]).FullName, ".poplab"), copy[".poplab"]);
        (variables["RUNNER_TEMP"], variables["GITHUB_WORKSPACE"]) = (temp["runner"], temp["checkout"]);
        return PublishedCopy.RunIn(temp["checkout"], "python3", [temp["bundle/autograder.py"]], variables);
    }
}
