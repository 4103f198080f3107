using System.Collections.Concurrent;
using System.Reflection;
using PopLab.Checks;
using PopLab.Grading.Courses;
using PopLab.Worker.Protocol;

namespace PopLab.Grading.Marking;

/// <summary>
/// What the reference gives for a check with moved numbers, where that can tell a formula from a replay.
/// </summary>
/// <param name="Move">The place in <see cref="MovedResults.Moves"/>.</param>
/// <param name="Index">The table's place among those of the check.</param>
internal sealed record MovedTable(string CheckId, int Move, int Index, Table Table);

/// <summary>
/// A course's moved results, each worked out once: from the reference, or else from a bundle's record of it.
/// </summary>
internal sealed class MovedResults(CourseLayout layout)
{
    /// <summary>
    /// The first settles nearly every honest check. Moving one parameter, or one number of a record, spares a formula
    /// that is wrong in another. The far moves reach results that change only at a border, such as which species wins.
    /// A bundle names moves by their places, so new ones go at the end.
    /// </summary>
    public static readonly IReadOnlyList<Move> Moves =
    [
        new(Size: 1e-4),
        new(Size: 0.05),
        .. Enumerable.Range(0, 3).Select(place => new Move(Size: 0.01, Parameter: place)),
        new(Size: 0.2, Seed: 1),
        .. Enumerable.Range(2, 10).Select(seed => new Move(Size: 1, seed)),
        .. Enumerable.Range(0, 4).Select(place => new Move(Size: 0.01, Field: place)),
    ];

    /// <summary>
    /// A change must be this many tolerances to count, so that an unchanged result cannot pass by luck.
    /// </summary>
    private const double Margin = 10;

    private readonly ConcurrentDictionary<(string Exercise, string Check, int Move), MovedTable[]> worked = new();
    private readonly ConcurrentDictionary<(string Exercise, string Check), Observation?> unmoved = new();
    private readonly ConcurrentDictionary<string, ILookup<(string, int), MovedTable>> recorded = new();

    public static bool IsFar(Move move) => move.Size > 0.1;

    public static bool HoldsChoices(Check check, Table table) =>
        check.HasSnapshot && table is { Kind: TableKind.Values, Columns: [] };

    public IEnumerable<MovedTable> For(CourseExercise exercise, Check check, int move, ReferenceRun reference) =>
        reference.Solution is null
            ? recorded.GetOrAdd(exercise.Id, Recorded)[(check.Id, move)]
            : worked.GetOrAdd((exercise.Id, check.Id, move), _ => [.. Telling(exercise, check, move, reference)]);

    public static bool Agree(Table got, Table want, Tolerance tolerance) =>
        Judge.Compare(got, want, new(tolerance)) is null;

    // The student chooses its constants, so nothing of it is published, and their run may be far more
    // sensitive than ours.
    private static bool IsOpenTask(CourseExercise exercise, Check check, ReferenceRun reference)
    {
        static bool TakesNumbers(MemberInfo member) =>
            member is MethodInfo method && method.GetParameters().Any(parameter => !parameter.ParameterType.IsEnum);
        return !check.HasSnapshot
            && !reference.MembersCalledBy(check).SelectMany(name => exercise.Scheme.Contract.GetMember(name))
                .All(TakesNumbers);
    }

    private static Tolerance Scaled(Check check, Table table, double factor)
    {
        var own = check.Tolerance.For(table.Name);
        return new(factor * own.Relative, factor * own.Absolute);
    }

    private ILookup<(string, int), MovedTable> Recorded(string id) =>
        MovedResultsFile.Read(layout, id).ToLookup(table => (table.CheckId, table.Move));

    private IEnumerable<MovedTable> Telling(CourseExercise exercise, Check check, int move, ReferenceRun reference)
    {
        var before = unmoved.GetOrAdd((exercise.Id, check.Id), _ => Thinned(reference.Observe(check, Move.None).Seen));
        if (before is null || before.Tables.Any(table => table.Kind == TableKind.Quiz)
            || IsOpenTask(exercise, check, reference)
            || reference.Observe(check, Moves[move]).Seen is not { } after || after.Tables.Count != before.Tables.Count)
        {
            return [];
        }

        var shaken = new Lazy<Observation?>(() => reference.Observe(check, Moves[move] with { IsShaken = true }).Seen);
        bool HasChanged(int index) =>
            !Agree(after.Tables[index], before.Tables[index], Scaled(check, before.Tables[index], Margin));

        // A choice that stays is telling too, as a look-up table does not know that it does.
        bool IsTelling(int index, Table table) =>
            HasChanged(index) || (HoldsChoices(check, table) && !IsFar(Moves[move]));
        bool IsSteady(int index, Table table) =>
            shaken.Value?.Tables.ElementAtOrDefault(index) is { } again
            && Agree(again, table, check.HasSnapshot ? Scaled(check, table, 1 / Margin) : ReplayTest.Roughly);

        return Thinning.Thin(after).Tables.Index()
            .Where(each => Judge.NotFinite(new([after.Tables[each.Index]])) is null)
            .Where(each => IsTelling(each.Index, each.Item) && IsSteady(each.Index, each.Item))
            .Select(each => new MovedTable(check.Id, move, each.Index, each.Item));
    }

    private static Observation? Thinned(Observation? seen) => seen is null ? null : Thinning.Thin(seen);
}
