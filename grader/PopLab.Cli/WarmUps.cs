using PopLab.Grading.Compiling;
using PopLab.Grading.Courses;
using PopLab.Grading.Marking;
using PopLab.Reports;

namespace PopLab.Cli;

/// <summary>Most of a cold run goes into loading code and data for the first time. A second core can do that a stage ahead.</summary>
internal static class WarmUps
{
    private static Task? ahead;

    /// <summary>Nobody waits for this work. What fails here fails again where it is needed, and is reported there.</summary>
    public static void StartWithCompiler() =>
        ahead = Environment.ProcessorCount > 1 ? Task.Factory.StartNew(Language.WarmUp, TaskCreationOptions.LongRunning) : null;

    public static void GoOnWithMarking(Grader grader, IReadOnlyList<CourseExercise> exercises) =>
        ahead?.ContinueWith(_ => ReadAndDraw(grader, exercises), TaskContinuationOptions.LongRunning);

    private static void ReadAndDraw(Grader grader, IReadOnlyList<CourseExercise> exercises)
    {
        foreach (var exercise in exercises)
        {
            foreach (var check in exercise.Checks)
            {
                grader.Approved.For(exercise, check);
            }
        }

        PlotCache.WarmUp();
    }
}
