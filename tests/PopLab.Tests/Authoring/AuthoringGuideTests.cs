using System.Text.RegularExpressions;
using PopLab.Checks;

namespace PopLab.Tests.Authoring;

public sealed partial class AuthoringGuideTests : IDisposable
{
    private readonly SmallCourse course = new();

    public void Dispose() => course.Dispose();

    [Fact]
    public void Following_the_guide_adds_a_sound_epidemic()
    {
        var lines = 0;
        foreach (Match block in Block().Matches(File.ReadAllText(Kit.Path("docs/authoring.md"))))
        {
            var body = block.Groups["body"].Value;
            if (block.Groups["language"].Value == "sh")
            {
                Array.ForEach(body.Split('\n', StringSplitOptions.RemoveEmptyEntries), command => course.Poplab(command.Split(' ')[1..]).ShouldExit(0));
            }
            else
            {
                course.Write(FileName().Match(block.Groups["lead"].Value).Groups[1].Value, body);
                lines += body.Count(letter => letter == '\n');
            }
        }

        lines.Should().BeInRange(40, 80);
        course.Poplab("grade", course["reference"], "--exercise", "sir").Out.Should().Contain("7/7");

        // The peak is S0 + I0 - ρ + ρ ln(ρ / S0) with ρ = γ / β, which is 289.4.
        Snapshot.Read(File.ReadAllText(course["exercises/sir/approved/outbreak.verified.txt"])).Tables[0]["Infected"].Max()
            .Should().BeApproximately(289.4, 0.3);
    }

    [Fact]
    public void A_scaffold_is_sound_as_it_is_and_is_never_written_twice()
    {
        course.Poplab("new", "tank-2").ShouldExit(0);
        course.Poplab("validate", "--exercise", "tank-2").ShouldExit(0);
        var before = course.Contents();

        course.Poplab("new", "tank-2").ShouldExit(2).Error.Should().Contain("exists already");
        course.Poplab("new", "../Tank").ShouldExit(2).Error.Should().Contain("cannot be an id");
        course.Poplab("new", "trajectory").ShouldExit(2).Error.Should().Contain("has a type named Trajectory");

        course.Contents().Should().Equal(before);
    }

    [Fact]
    public void Init_copies_a_course_but_not_over_other_files()
    {
        course.Poplab("init", course.Out).ShouldExit(0);

        Call.Poplab("approve", "--check", "--course", course.Out).ShouldExit(0);
        course.Poplab("init", course.Out).ShouldExit(2).Error.Should().Contain("not empty");
    }

    [GeneratedRegex(@"(?<lead>[^\n]+)\n\n```(?<language>\w+)\n(?<body>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex("`((?:exercises|reference)/[^`]+)`")]
    private static partial Regex FileName();
}
