using PopLab.Checks;
using PopLab.Grading.Compiling;
using PopLab.Grading.Courses;
using PopLab.Grading.Grades;
using PopLab.Grading.Marking;
using PopLab.Grading.Workers;

namespace PopLab.Grading.Diagnosis;

/// <summary>
/// Gives each broken public check its inputs, its line and its likely mistake. It changes no verdict.
/// </summary>
internal sealed class DiagnosisPass(Grader grader, CourseExercise exercise, BuiltSolution solution)
{
    private readonly CalledMembers called = new(exercise.Scheme.Contract);

    private CodeReach? Reach => field ??= solution.Code is { } code ? new(code) : null;

    public ExerciseGrade Explain(MarkedExercise marked, IObserver observer)
    {
        if (!marked.Grade.Checks.Any(grade => grade.IsBroken && !grade.IsHidden))
        {
            return marked.Grade;
        }

        var finder = Reach is null || !grader.FindsSlips || observer.Edits is not { } edits
            ? null
            : new SlipFinder(grader, exercise, solution, Reach, marked, edits);
        var checks = marked.Grade.Checks.Zip(exercise.Checks, (grade, check) =>
            grade.IsBroken && !grade.IsHidden ? Explain(grade, check, marked, finder) : grade);
        return marked.Grade with { Checks = [.. checks] };
    }

    private CheckGrade Explain(CheckGrade grade, Check check, MarkedExercise marked, SlipFinder? finder)
    {
        var failure = marked.Failures.GetValueOrDefault(check.Id);
        var members = MembersAtFault(check, failure);
        var search = finder?.Search(check, MembersToSearch(check, failure)) ?? new();
        var diagnoser = new Diagnoser(
            search, CodeTraits.Of(Reach?.From(members) ?? []), new(() => solution.Suspects(members)));
        var known = failure is null
            ? null
            : new KnownMistakes(grader.Approved.Mistakes(exercise), marked).Behind(failure, search.Slip);
        var onlyMember = members is [var member] ? solution.Members.GetValueOrDefault(member) : null;
        return grade with
        {
            Inputs = GivensInUse.Of(check, exercise.Scheme.Contract, failure?.Got, failure?.Mismatch.Divergence),
            Location = grade.Location ?? onlyMember ?? solution.Location,
            Diagnosis = failure is null
                ? diagnoser.OfStopped(grade.Status)
                : diagnoser.OfFailure(failure, known, () => ClassicOnly(failure, members, marked)),
        };
    }

    private OutputPattern? ClassicOnly(FailedCheck failure, IReadOnlyList<string> members, MarkedExercise marked)
    {
        if (members is not [var member])
        {
            return null;
        }

        var passed = exercise.Checks.Where((check, i) =>
            !check.IsHidden && marked.Grade.Checks[i].Status == CheckStatus.Passed
                && called.By(check).Contains(member));
        return ClassicConstants.OnlyRightFor(failure, member, passed);
    }

    private IReadOnlyList<string> MembersAtFault(Check check, FailedCheck? failure) =>
        failure?.Mismatch.Divergence is { } divergence
            ? called.Behind(check, (failure.Approved ?? failure.Got).Tables[divergence.Table])
            : called.By(check);

    // Every wrong table counts here, because a check passes only when all are right.
    private IReadOnlyList<string> MembersToSearch(Check check, FailedCheck? failure)
    {
        if (failure?.Approved is not { } approved || failure.Got.Tables.Count != approved.Tables.Count)
        {
            return called.By(check);
        }

        var wrong = approved.Tables.Where((want, i) =>
            Judge.Compare(failure.Got.Tables[i], want, new(check.Tolerance.For(want.Name))) is not null);
        return [.. wrong.SelectMany(table => called.Behind(check, table)).Distinct()];
    }
}
