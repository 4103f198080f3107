using Microsoft.CodeAnalysis;
using PopLab.Checks;
using PopLab.Grading.Compiling;
using PopLab.Grading.Courses;
using PopLab.Grading.Grades;
using PopLab.Grading.Marking;
using PopLab.Grading.Workers;

namespace PopLab.Grading.Diagnosis;

/// <summary>What the search found for one check.</summary>
/// <param name="Slip">Null where no edit is a repair.</param>
/// <param name="NotFinite">Otherwise, the formula at which NaN or infinity first appears, if any does.</param>
internal sealed record SearchResult(Slip? Slip = null, CodePlace? NotFinite = null);

/// <summary>
/// Finds the slip behind a failing check by trying small edits of the student's own code. It needs only public
/// snapshots.
/// </summary>
internal sealed class SlipFinder(
    Grader grader, CourseExercise exercise, BuiltSolution solution, CodeReach reach, MarkedExercise marked,
    IEditObserver observer)
{
    private const int MostSearches = 4;

    private readonly List<Slip> found = [];
    private int searches;

    private IEnumerable<(Check Check, CheckGrade Grade)> PublicChecks => exercise.Checks.Zip(marked.Grade.Checks)
        .Where(pair => !pair.Second.IsHidden && pair.Second.Status is not (CheckStatus.NotStarted or CheckStatus.Held)
            && !IsQuiz(pair.First));

    /// <param name="members">Those of the contract in which the fault must lie. Empty for any.</param>
    public SearchResult Search(Check check, IReadOnlyList<string> members)
    {
        if (found.Find(slip => slip.Passed.Contains(check.Id)) is { } known)
        {
            return new(known);
        }

        if (IsQuiz(check) || ++searches > MostSearches)
        {
            return new();
        }

        var result = RunOrGiveUp(check, members);
        found.AddRange(result.Slip is null ? [] : [result.Slip]);
        return result;
    }

    // Trying a quiz's choices would answer it.
    private bool IsQuiz(Check check) =>
        grader.Approved.For(exercise, check)?.Tables.Any(table => table.Kind == TableKind.Quiz) == true;

    // Code that the search cannot take apart is still owed its grade. A lost worker is for the caller to deal with.
    private SearchResult RunOrGiveUp(Check check, IReadOnlyList<string> members)
    {
        try
        {
            return Run(check, members);
        }
        catch (Exception error) when (error is InputException or ArgumentException or InvalidOperationException
            or InvalidCastException or IndexOutOfRangeException or NullReferenceException
                or InsufficientExecutionStackException)
        {
            return new();
        }
    }

    private SearchResult Run(Check check, IReadOnlyList<string> members)
    {
        var code = solution.Code!;
        var (catalog, compiler, program) = CompilerThread.Run(cancel =>
        {
            var syntax = new TrialSyntax(code.Trees);
            var catalog = new EditCatalog(code.Compilation, reach.From(members), syntax);
            catalog.Count(reach.From(Called(check)));
            var compiler = new TrialCompiler(solution, catalog, syntax);
            return (catalog, compiler, catalog.Sites.Count == 0 ? null : compiler.Compile(isThorough: false, cancel));
        });
        if (program is null)
        {
            return new();
        }

        var runner = new TrialRunner(grader, exercise, observer, catalog) { Program = program };
        if (!FailsAsBefore(check, runner.Unedited(check)))
        {
            return new();
        }

        var candidates = new Candidates(catalog, runner, check, VouchedFor(catalog));
        bool CompileThorough()
        {
            candidates.Suspects.ForEach(site => site.IsSuspect = true);
            var thorough = CompilerThread.Run(cancel => compiler.Compile(isThorough: true, cancel));
            runner.Program = thorough ?? program;
            return thorough is not null;
        }

        var judge = new RepairJudge(runner, check, OthersThan(check));
        var repairs = new SlipSearch(runner, check, candidates, judge, CompileThorough).Run();
        var slip = Slip.Of(repairs);
        slip ??= check.HasSnapshot ? new WrongFormula(runner, check, candidates).Find() : null;
        return slip is null ? new(NotFinite: NotFiniteSource.Find(check, catalog, runner)) : new(slip);
    }

    private bool FailsAsBefore(Check check, TrialResult unedited) =>
        !unedited.Passes && unedited.Steps > 0
            && unedited.Outcome.Seen is not null == marked.Failures.ContainsKey(check.Id);

    private HashSet<SyntaxNode> VouchedFor(EditCatalog catalog)
    {
        var called = PublicChecks.Where(pair => pair.Grade.Status == CheckStatus.Passed)
            .SelectMany(pair => Called(pair.Check)).ToHashSet();
        return called.Count == 0 ? [] : [.. catalog.Members.Intersect(reach.From(called))];
    }

    private List<OtherCheck> OthersThan(Check failing) =>
    [
        .. from pair in PublicChecks
           where pair.Check != failing
           let called = Called(pair.Check)
           let isQuick = !pair.Check.IsHeavy
               && (pair.Grade.Status == CheckStatus.Passed || marked.Failures.ContainsKey(pair.Check.Id))
           select new OtherCheck(pair.Check, isQuick ? null : reach.From(called), called.Count > 0
               && !called.Except(Called(failing)).Any()),
    ];

    private IReadOnlyList<string> Called(Check check) => new CalledMembers(exercise.Scheme.Contract).By(check);
}
