using PopLab.Checks;
using PopLab.Grading.Diagnosing;
using PopLab.Instructor.Authoring;

namespace PopLab.Instructor.Approving;

/// <summary>Records what each known mistake produces on the public checks.</summary>
internal sealed class MistakeRecorder
{
    private readonly List<(ReferenceEdit Edit, List<(Failure Failure, Trace Trace)> Found)> recorded;

    public MistakeRecorder(Rehearsal rehearsal)
    {
        var checks = rehearsal.Exercise.Scheme.Checks.ConvertAll(check => (Check: check, Approved: check.HasSnapshot ? Thinning.Thin(rehearsal.Seen(check)) : null));
        List<(Failure, Trace)> Find(Trial trial) =>
        [
            .. from each in checks
               let got = trial.Outcomes.GetValueOrDefault(each.Check.Id)?.Seen
               let mismatch = got is null ? null : Judge.Verdict(each.Check, got, each.Approved)
               let trace = mismatch is null ? null : Traces.Take(each.Check, got, each.Approved, mismatch)
               where trace is not null
               select (new Failure(each.Check, got, each.Approved, mismatch), trace),
        ];
        recorded = [.. rehearsal.Edits.Where(each => each is { Edit.IsRecorded: true, Trial: not null }).Select(each => (each.Edit, Find(each.Trial!))).Where(each => each.Item2.Count > 0)];
    }

    public int Count => recorded.Count;

    public string Text => MistakeRecord.Write(recorded.Select(each => new MistakeRecord(each.Edit.Id, each.Edit.Advice, [.. each.Found.Select(found => found.Trace)])));

    /// <summary>Whether the stored records still recognise every mistake wherever it shows, with today's advice.</summary>
    public bool AgreesWith(IReadOnlyList<MistakeRecord> stored) =>
        stored.Count == recorded.Count && stored.Zip(recorded).All(pair =>
            (pair.First.Id, pair.First.Advice, pair.First.Traces.Count) == (pair.Second.Edit.Id, pair.Second.Edit.Advice, pair.Second.Found.Count)
            && pair.First.Traces.Zip(pair.Second.Found, (trace, found) => Traces.Match(trace, found.Failure.Check, found.Failure.Got, found.Failure.Mismatch)).All(same => same));
}
