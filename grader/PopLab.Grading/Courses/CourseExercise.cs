using PopLab.Checks;

namespace PopLab.Grading.Courses;

/// <summary>One exercise as the grader sees it: its marking scheme joined with its hidden checks and its weight.</summary>
/// <param name="Checks">Public checks first, so that nothing seen in a hidden check can surface in a public one.</param>
internal sealed record CourseExercise(string Id, MarkingScheme Scheme, IReadOnlyList<Check> Checks, int Weight)
{
    public string Title => Scheme.Title;

    public string SolutionName => CourseLayout.PascalName(Id);

    public string ContractName => Scheme.Contract.Name;

    public int MaxScore => Weight * Checks.Sum(check => check.Points);
}
