using System.Runtime;

namespace PopLab.Grading;

/// <summary>
/// A student's copy takes Roslyn from NuGet as plain IL, and most of a run is spent compiling that to machine code.
/// The runtime can note what one run compiled, and do the same on a spare core at the start of the next.
/// </summary>
internal static class CompileAhead
{
    public static void Start(string studentsFolder, string kindOfRun)
    {
        try
        {
            ProfileOptimization.SetProfileRoot(Directory.CreateDirectory(Path.Combine(studentsFolder, ".poplab", "profiles")).FullName);
            ProfileOptimization.StartProfile(kindOfRun);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A read-only folder is only slower.
        }
    }
}
