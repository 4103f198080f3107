using PopLab.Grading.Courses;
using PopLab.Grading.Grades;
using PopLab.Grading.Intake;
using PopLab.Grading.Marking;
using PopLab.Reports;

namespace PopLab.Cli;

/// <summary>A check that was edited but not approved judges new constants by old snapshots, and fails right answers. The reference shows it.</summary>
internal static class UnapprovedEdits
{
    public static void Warn(Grader grader, IReadOnlyList<CourseExercise> exercises, TextWriter error)
    {
        var layout = grader.Course.Layout;
        if (exercises.Count == 0 || !layout.HasReference || layout.IsInstalled)
        {
            return;
        }

        var failing = grader.Grade(SubmissionReader.Read(layout.Reference), exercises).Exercises
            .Where(exercise => exercise.Checks.Any(check => check.Status == CheckStatus.Failed)).Select(exercise => exercise.Id).ToList();
        if (failing.Count > 0)
        {
            error.WriteLine($"poplab: warning: the course's own reference fails {Words.List(failing, most: 5)}, so right answers may too. Run 'poplab approve'.");
        }
    }
}
