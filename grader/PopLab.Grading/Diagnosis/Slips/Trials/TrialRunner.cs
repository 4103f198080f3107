using PopLab.Checks;
using PopLab.Grading.Compiling;
using PopLab.Grading.Courses;
using PopLab.Grading.Grades;
using PopLab.Grading.Marking;
using PopLab.Grading.Workers;
using PopLab.Worker;

namespace PopLab.Grading.Diagnosis;

/// <summary>
/// Runs public checks on candidate edits, in the worker and within a budget that does not depend on the machine.
/// </summary>
internal sealed class TrialRunner(Grader grader, CourseExercise exercise, IEditObserver observer, EditCatalog catalog)
{
    private const int MostCandidates = 6000;

    /// <summary>A step is one visit to a site. This bounds the candidates of a check that takes long.</summary>
    private const long MostStepsInAll = 40_000_000;

    private const int MostStepsOfOneRun = 6_000_000;

    /// <summary>What a method without switches, or a row of a result, is taken to cost.</summary>
    private const int StepsOfACall = 6;

    // The switches slow the code down, and it is the steps that are meant to end a run.
    private const int CpuAllowance = 3;

    private readonly Dictionary<Check, TrialResult> unedited = [];
    private readonly Dictionary<Check, ApprovedTable[]> tables = [];
    private long steps;

    public required BuiltSolution Program { get; set; }

    public int Candidates { get; private set; }

    public bool IsSpent => Candidates >= MostCandidates || steps >= MostStepsInAll;

    public TrialResult Unedited(Check check) =>
        unedited.TryGetValue(check, out var known) ? known : unedited[check] = Run(check, [], MostStepsOfOneRun);

    /// <summary>For the many candidates: one that takes far longer than the student's code did is cut short.</summary>
    public TrialResult Try(Check check, IEnumerable<SiteChange> changes)
    {
        var before = Unedited(check);
        var rows = grader.Approved.For(exercise, check)?.Tables.Sum(table => table.RowCount) ?? 0;
        var allowed = before.Outcome.Seen is null ? 200_000 : 20_000 + (3 * before.Steps);
        Candidates++;
        return Run(check, changes, (int)Math.Min(MostStepsOfOneRun, allowed + (60 * rows)));
    }

    /// <summary>For the few that have come through.</summary>
    public TrialResult Confirm(Check check, IEnumerable<SiteChange> changes) => Run(check, changes, MostStepsOfOneRun);

    private TrialResult Run(Check check, IEnumerable<SiteChange> changes, int mostSteps)
    {
        var switches = changes.Select(each =>
            (each.Site.Number, each.Variant, each.Formula is null ? [] : FormulaWriter.Program(each.Formula)));
        var cpuLimit = CpuAllowance * grader.Course.Settings.Limits.CpuPerCheck;
        var edits = EditSwitches.Encode(catalog.Sites.Count, mostSteps, switches);
        var outcome = observer.ObserveEdited(Program, exercise.ContractName, check.Id, cpuLimit, edits);
        var approved = grader.Approved.For(exercise, check);
        if (!tables.TryGetValue(check, out var wanted))
        {
            tables[check] = wanted = [.. approved?.Tables.Select((table, i) =>
                new ApprovedTable(table, i, check.Tolerance.For(table.Name))) ?? []];
        }

        var passes = outcome.Seen is { } seen && Judge.Verdict(check, seen, approved) is null;
        var result = new TrialResult(outcome, passes, wanted);

        steps += WorkOf(result, mostSteps);
        return result;
    }

    private long WorkOf(TrialResult result, int mostSteps)
    {
        // A run that its steps did not end has cost far more than they show.
        var outcome = result.Outcome;
        if (outcome.Status == CheckStatus.Limit && result.Steps < mostSteps)
        {
            return MostStepsInAll / 3;
        }

        var calls = catalog.Counters.Sum(counter => (long)outcome.Visits.ElementAtOrDefault(counter.Number));
        var rows = outcome.Seen?.Tables.Sum(table => table.RowCount) ?? 0;
        return result.Steps + (StepsOfACall * (calls + rows));
    }
}
