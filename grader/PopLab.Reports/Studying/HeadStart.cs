using System.Runtime;

namespace PopLab.Reports;

/// <summary>Lets a run in a student's copy gain from the run before it.</summary>
internal static class HeadStart
{
    public static void Take(string studentsFolder, string kindOfRun)
    {
        PlotCache.Folder = Path.Combine(studentsFolder, ".poplab", "plots");
        try
        {
            // Roslyn comes from NuGet as plain IL, and most of a run is spent compiling that to machine code.
            // The runtime can note what one run compiled, and do the same on a spare core at the start of the next.
            ProfileOptimization.SetProfileRoot(Directory.CreateDirectory(Path.Combine(studentsFolder, ".poplab", "profiles")).FullName);
            ProfileOptimization.StartProfile(kindOfRun);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A read-only folder is only slower.
        }
    }
}
