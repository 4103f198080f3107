using PopLab.Checks;

namespace PopLab.Grading.Courses;

/// <param name="CpuPerCheck">CPU time rather than wall time, so that a busy machine fails no right answer.</param>
/// <param name="MemoryMegabytes">The worker's managed heap.</param>
/// <param name="OutputCharacters">How much one check may print before it is stopped.</param>
internal sealed record Limits(TimeSpan CpuPerCheck, int MemoryMegabytes, int OutputCharacters)
{
    public static readonly Limits Default = new(TimeSpan.FromSeconds(1), MemoryMegabytes: 256, OutputCharacters: 5_000_000);

    public TimeSpan CpuFor(Check check) => check.IsHeavy ? 10 * CpuPerCheck : CpuPerCheck;
}
