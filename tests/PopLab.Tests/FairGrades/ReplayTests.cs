using PopLab.Authoring;
using PopLab.Grading.Grades;
using PopLab.Grading.Intake;
using PopLab.Grading.Marking;
using Xunit.Abstractions;

namespace PopLab.Tests.FairGrades;

public class ReplayTests(ITestOutputHelper output)
{
    /// <summary>
    /// This edit proves that a fit worked out elsewhere passes, by returning its numbers. It has a test of its own.
    /// </summary>
    private const string RememberedFit = "logit-with-266-for-pearl";

    public static TheoryData<string> Replayed => Sweep.Exercises("malthus");

    public static TheoryData<string> Honest => Sweep.Exercises("gompertz");

    [Theory]
    [MemberData(nameof(Replayed))]
    public void A_replay_earns_at_most_15_percent_whichever_checks_it_fails(string id)
    {
        var exercise = Kit.Course[id];
        var replay = new GeneratedReplay(exercise);
        foreach (var fallback in Sweep.IsOn ? Enum.GetValues<Fallback>() : [Fallback.Nearest])
        {
            var origins = Sweep.Origins(exercise, Submission.Of(replay.Source(fallback)));
            output.WriteLine($"{id} {fallback} of {exercise.MaxScore}: "
                + $"passes {origins.Sum(group => group.Sum(check => check.Points))}, "
                + $"unknown {string.Concat(origins[Origin.Unknown])}, "
                + $"computed {string.Concat(origins[Origin.Computed])}");

            // Each check is judged alone. With none taken for computed, any but the unknown is withdrawn and flagged.
            origins[Origin.Remembered].Should().NotBeEmpty();
            origins[Origin.Computed].Should().BeEmpty();
            origins[Origin.Unknown].Sum(check => check.Points).Should()
                .BeLessThanOrEqualTo(exercise.MaxScore * 15 / 100);
        }

        var spoilt = replay.Methods.Select(method => method.Name).Where((_, i) => i % 3 == 2);
        var grade = Sweep.FollowingThrough.Grade(id, replay.Source(Fallback.Nearest, [.. spoilt]));
        grade.IsReplay.Should().BeTrue();
        grade.Score.Should().BeLessThanOrEqualTo(exercise.MaxScore * 15 / 100);
    }

    [Theory]
    [MemberData(nameof(Honest))]
    public void No_right_method_is_taken_for_a_replay(string id)
    {
        var exercise = Kit.Course[id];
        var reference = Kit.Reference(exercise.SolutionName);
        var alsoRight = ReferenceEdit.For(Kit.Course.Layout, exercise, reference.Text)
            .Where(edit => edit.Kind == EditKind.AlsoRight && edit.Id != RememberedFit)
            .Select(edit => Submission.Of(reference with { Text = edit.Source! }));
        var whole = Kit.Course.Layout.IsOptional(id)
            ? [Submission.Of(reference)]
            : Directory.GetFiles(Kit.Path("tests/release-1/solutions")).Order()
                .Select(path => SubmissionReader.Read(path));

        foreach (var submission in Sweep.IsOn ? whole.Concat(alsoRight) : whole.Take(1))
        {
            var origins = Sweep.Origins(exercise, submission);
            origins[Origin.Remembered].Concat(origins[Origin.Doubtful]).Should().BeEmpty();
            origins[Origin.Computed].Should().NotBeEmpty();
        }
    }

    [SkippableFact]
    public void A_remembered_fit_is_found_but_keeps_its_points_while_the_hidden_checks_pass()
    {
        Skip.IfNot(Sweep.IsOn, "Set POPLAB_SWEEP: fits are slow.");
        var (exercise, reference) = (Kit.Course["yeast-fit"], Kit.Reference("YeastFit"));
        var edit =
            ReferenceEdit.For(Kit.Course.Layout, exercise, reference.Text).Single(each => each.Id == RememberedFit);
        var source = reference with { Text = edit.Source! };

        Sweep.Origins(exercise, Submission.Of(source))[Origin.Remembered].Should()
            .Contain(check => check.Id == "fit-pearl");
        Sweep.Plain.Grade(exercise.Id, source).Score.Should().Be(exercise.MaxScore);
    }

    [Fact]
    public void A_hard_coded_constant_is_a_slip_and_keeps_the_check_that_it_passes()
    {
        var grade = Sweep.Plain.Grade(
            "logistic", Kit.Reference("Logistic", "=> c.R * n * (1 - n / c.K)", "=> 0.1 * n * (1 - n / 100)"));

        grade.IsReplay.Should().BeFalse();
        grade.Checks.Single(check => check.Id == "classic-runs").Status.Should().Be(CheckStatus.Passed);
    }

    [Fact]
    public void A_constant_that_is_left_out_is_a_slip_though_the_public_checks_have_it_at_one()
    {
        var reference = Kit.Reference("LimitCycles");
        var grade = Sweep.Plain.Grade("limit-cycles", reference with { Text = reference.Text.Replace(" / c.A", "") });

        grade.Score.Should().BeLessThan(grade.MaxScore);
        grade.IsReplay.Should().BeFalse();
    }

    [Fact]
    public void Results_that_are_remembered_for_matrices_are_found()
    {
        var source = Kit.Reference(
            "FoodChain",
            "public bool HasColouring(int[,] signs) =>",
            """
            public bool HasColouring(int[,] signs) =>
                string.Concat(Species(signs).Select(i => signs[i, i])) is "00" or "00-100";
            bool Unused(int[,] signs) =>
            """);
        source = source with
        {
            Text = source.Text.Replace("double Minor(int i, int j)", """
                if (matrix[1, 1] < -2) { return new(3.7, -2.62, -6.832); }
                double Minor(int i, int j)
                """),
        };

        var origins = Sweep.Origins(Kit.Course["food-chain"], Submission.Of(source));

        origins[Origin.Remembered].Select(check => check.Id).Should().Equal("cubic");
        origins[Origin.Doubtful].Select(check => check.Id).Should().Contain("colouring");
    }

    [Fact]
    public void Only_the_remembered_part_of_a_solution_is_withdrawn()
    {
        var source = Kit.Reference(
            "Crowding",
            "public double IntrinsicRate(CrowdingConstants c) =>",
            "public double IntrinsicRate(CrowdingConstants c) => c.B0 < 1 ? 0.6 : 1.24;\n"
            + "double Unused(CrowdingConstants c) =>");

        var grade = Sweep.Plain.Grade("crowding", source);

        grade.Checks.Where(check => check.IsWithdrawn).Select(check => check.Id).Should().Equal("logistic");
        grade.Checks.Where(check => check.Id is "runs" or "turnover").Select(check => check.Status).Should()
            .Equal(CheckStatus.Passed, CheckStatus.Passed);
    }
}
