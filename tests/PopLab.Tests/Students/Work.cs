using PopLab.Grading.Courses;

namespace PopLab.Tests.Students;

/// <summary>A student's folder, without the kit.</summary>
internal static class Work
{
    public static readonly string[] NewPrey = ["now.Predators + dt * rates.Predators", "now.Predators + dt * Rates(new(prey, now.Predators), c).Predators"];

    public static Course PublicCourse { get; } = Course.Load(includeHidden: false);

    /// <summary>Saves a reference solution, with edits as <see cref="Kit.Reference"/> takes them.</summary>
    public static string Solve(this TempFolder folder, string name, params string[] edits) =>
        folder.Write($"Solutions/{name}.cs", Kit.Reference(name, edits).Text);

    public static string Stub(this TempFolder folder, string name) =>
        folder.Write($"Solutions/{name}.cs", File.ReadAllBytes(Kit.Path($"student-template/Solutions/{name}.cs")));
}
