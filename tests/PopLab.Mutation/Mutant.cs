using PopLab.Grading.Intake;

namespace PopLab.Mutation;

/// <summary>The reference with one small change.</summary>
/// <param name="Member">The method, property or field that holds the change.</param>
/// <param name="Change">Such as <c>a + b => a - b</c>.</param>
internal sealed record Mutant(string ExerciseId, string Member, int Line, string Change, SourceFile Source);

internal enum Fate
{
    DoesNotCompile,
    CaughtInPublic,
    CaughtByHiddenCheck,
    Survived,
}
