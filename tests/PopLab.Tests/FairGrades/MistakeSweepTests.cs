using PopLab.Mutation;
using Xunit.Abstractions;

namespace PopLab.Tests.FairGrades;

/// <summary>
/// Measures a set of mistakes: a folder with right <c>solutions/</c>, and edits of them in <c>mistakes.json</c>.
/// </summary>
public class MistakeSweepTests(ITestOutputHelper output)
{
    [SkippableFact]
    public void A_slip_is_no_replay_and_costs_once()
    {
        var folder = Environment.GetEnvironmentVariable("POPLAB_MISTAKES") ?? (Sweep.IsOn ? "tests/mistakes" : null);
        Skip.If(folder is null, "Set POPLAB_SWEEP, or POPLAB_MISTAKES to a folder of mistakes.");

        var graded = MistakeSet.Read(Path.GetFullPath(folder, Kit.Path("."))).Select(mistake =>
        {
            var grade = Sweep.FollowingThrough.Grade(mistake.Exercise, mistake.Source);
            var loss = 100.0 * (grade.MaxScore - grade.Score) / grade.MaxScore;
            var plainLoss = loss + 100.0 * grade.CarriedPoints / grade.MaxScore;
            output.WriteLine($"{mistake.Id} {mistake.Kind}: {plainLoss:F0} % lost, then {loss:F0} %. "
                + string.Join(
                    ' ', grade.Checks.Where(check => check.Score == 0).Select(check => $"{check.Id}:{check.Status}")));
            return (mistake.Id, mistake.Kind, Grade: grade, Loss: loss, PlainLoss: plainLoss);
        }).ToList();

        var slips = graded.FindAll(each => each.Kind == "single" && each.PlainLoss > 0 && !each.Grade.DoesNotCompile);
        double Quantile(IEnumerable<double> losses, double share) =>
            losses.Order().ElementAt((int)Math.Ceiling(share * slips.Count) - 1);
        var (before, after) = (slips.ConvertAll(each => each.PlainLoss), slips.ConvertAll(each => each.Loss));
        output.WriteLine($"{slips.Count} slips of {graded.Count}: "
            + $"median {Quantile(before, 0.5):F0} %, then {Quantile(after, 0.5):F0} %; "
            + $"ninth decile {Quantile(before, 0.9):F0} %, then {Quantile(after, 0.9):F0} %.");
        graded.Where(each => each.Grade.IsReplay).Select(each => each.Id).Should().BeEmpty();
        graded.Where(
            each => each.Grade.CarriedPoints > 0 && !each.Grade.Checks.Any(check => check.IsBroken && !check.IsHidden))
            .Select(each => each.Id).Should().BeEmpty();
        Quantile(after, 0.9).Should().BeLessThanOrEqualTo(40);
    }
}
