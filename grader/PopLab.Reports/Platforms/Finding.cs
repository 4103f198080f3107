using PopLab.Grading.Grades;

namespace PopLab.Reports.Platforms;

/// <summary>One cause of failure, by the first check that met it.</summary>
internal sealed record Finding(ExerciseGrade Exercise, CheckGrade Check)
{
    private const int MostCharacters = 3000;

    public string Title => $"{Exercise.Id}: {Check.Title}";

    /// <summary>Capped, since a student's exception or compile errors can be of any length.</summary>
    public string Explanation => PlainText.Capped(CheckText.Explain(Check), MostCharacters);

    /// <summary>The public causes, every exercise's first before any second, so that where room runs out each exercise has had its turn.</summary>
    public static List<Finding> Ranked(Grade grade) =>
    [
        .. grade.Exercises
            .SelectMany(exercise => Causes.Of(exercise).Where(cause => !cause[0].IsHidden)
                .Select((cause, rank) => (Rank: rank, Finding: new Finding(exercise, cause[0]))))
            .OrderBy(each => each.Rank).Select(each => each.Finding),
    ];
}
