using System.Diagnostics;
using System.Globalization;

namespace PopLab.Benchmarks;

/// <summary>What one command took, with all its child processes.</summary>
internal sealed record Cost(double WallSeconds, double CpuSeconds, double PeakMegabytes)
{
    /// <param name="watchMemory">Sampling takes CPU from a short run, so it gets a run of its own.</param>
    public static Cost Of(string folder, string[] command, bool watchMemory = false, int exitCode = 0)
    {
        var (cpuBefore, clock, peak) = (CpuOfEndedChildren(), Stopwatch.StartNew(), 0.0);
        using var process = Start(folder, command);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        while (!process.WaitForExit(watchMemory ? 50 : int.MaxValue))
        {
            peak = Math.Max(peak, ResidentMegabytes(process.Id));
        }

        var wall = clock.Elapsed.TotalSeconds;
        return process.ExitCode == exitCode
            ? new(wall, CpuOfEndedChildren() - cpuBefore, peak)
            : throw new InvalidOperationException($"{string.Join(' ', command)} exited with {process.ExitCode}:\n{output.Result}{errors.Result}");
    }

    public static Process Start(string folder, string[] command) =>
        Process.Start(new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;

    public static Cost Median(IEnumerable<Cost> runs)
    {
        var all = runs.ToList();
        double Middle(Func<Cost, double> figure) => all.Select(figure).Order().ElementAt(all.Count / 2);
        return new(Middle(run => run.WallSeconds), Middle(run => run.CpuSeconds), Middle(run => run.PeakMegabytes));
    }

    // Fields 16 and 17 of stat, in hundredths of a second. The name before them is in brackets and may hold spaces.
    private static double CpuOfEndedChildren() =>
        File.ReadAllText("/proc/self/stat").Split(") ")[^1].Split(' ')[13..15].Sum(ticks => double.Parse(ticks, CultureInfo.InvariantCulture)) / 100;

    // Pages that two processes share are counted in both, so this errs on the high side.
    private static double ResidentMegabytes(int id)
    {
        try
        {
            var pages = double.Parse(File.ReadAllText($"/proc/{id}/statm").Split(' ')[1], CultureInfo.InvariantCulture);
            var children = Directory.GetDirectories($"/proc/{id}/task").SelectMany(Children);
            return pages * Environment.SystemPageSize / (1 << 20) + children.Sum(ResidentMegabytes);
        }
        catch (IOException)
        {
            return 0;
        }
    }

    private static IEnumerable<int> Children(string task)
    {
        try
        {
            return File.ReadAllText($"{task}/children").Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(child => int.Parse(child, CultureInfo.InvariantCulture));
        }
        catch (IOException)
        {
            return [];
        }
    }
}
