using PopLab.Checks;
using PopLab.Grading.Compiling;
using PopLab.Grading.Courses;
using PopLab.Grading.Grades;
using PopLab.Grading.Workers;
using PopLab.Worker.Protocol;
using static PopLab.Grading.Marking.MovedResults;

namespace PopLab.Grading.Marking;

/// <summary>
/// Repeats a solution's passed checks with moved numbers. Nothing that it sees there reaches the student.
/// </summary>
internal sealed class ReplayTest(
    Grader grader, CourseExercise exercise, BuiltSolution solution, WorkerSession worker, ReferenceRun reference)
{
    /// <summary>For a check with many right answers, such as a fit.</summary>
    public static readonly Tolerance Roughly = new(Relative: 0.5);

    private const int MostRunaways = 2;

    private int runaways;

    /// <summary>For a solution that was compiled for follow-through. Otherwise null.</summary>
    public Substitution? Substitution { get; init; }

    public Origin Of(Check check)
    {
        var tallies = new Dictionary<int, Tally>();
        var unmoved = new Lazy<Observation?>(() => Observe(check, Move.None, solution with { }).Seen);
        foreach (var (place, move) in Moves.Index().OrderBy(each => IsFar(each.Item)))
        {
            var open = grader.MovedResults.For(exercise, check, place, reference)
                .Where(want => !tallies.GetValueOrDefault(want.Index).IsProven).ToList();
            if (open.Count == 0)
            {
                continue;
            }

            // After a miss each run has new static state: a value left over from an earlier call is a
            // slip, not a replay.
            var outcome =
                Observe(check, move, tallies.Values.Any(tally => tally.Misses > 0) ? solution with { } : solution);
            if (outcome.Status == CheckStatus.Limit && ++runaways >= MostRunaways)
            {
                return Origin.Remembered;
            }

            foreach (var want in open)
            {
                var got = outcome.Seen?.Tables.ElementAtOrDefault(want.Index);
                if ((got is null ? false : Follows(check, got, want, unmoved)) is { } follows)
                {
                    tallies[want.Index] = tallies.GetValueOrDefault(want.Index)
                        .After(follows, isNear: !IsFar(move), hasNumbers: want.Table.Columns.Count > 0);
                }
            }

            if (tallies.Values.Count(tally => tally.IsProven) == outcome.Seen?.Tables.Count)
            {
                break;
            }
        }

        return Tally.Weigh(tallies.Values);
    }

    /// <returns>Null for a choice that rightly stays, as a look-up table's may too.</returns>
    private bool? Follows(Check check, Table got, MovedTable want, Lazy<Observation?> unmoved)
    {
        if (check.HasSnapshot)
        {
            var agrees = Agree(got, want.Table, check.Tolerance);
            var hasStayed = agrees && HoldsChoices(check, got)
                && Agree(got, grader.Approved.For(exercise, check)!.Tables[want.Index], check.Tolerance);
            return hasStayed ? null : agrees;
        }

        // The student's answer need not be the reference's, so it is enough that it changes and stays within reason.
        return unmoved.Value?.Tables.ElementAtOrDefault(want.Index) is not { } before
            || (!Agree(got, before, Tolerance.Default)
                && (Agree(got, before, Roughly) || Agree(got, want.Table, Roughly)));
    }

    // Twice the time, as a search may take longer from other numbers.
    private Outcome Observe(Check check, Move move, BuiltSolution code)
    {
        var limit = 2 * grader.Course.Settings.Limits.CpuFor(check);
        return worker.Run(
            code, new(exercise.ContractName, check.Id, limit) { Move = move, Substitution = Substitution });
    }
}
