using System.Text.RegularExpressions;
using PopLab.Checks;
using PopLab.Grading.Courses;
using PopLab.Grading.Grades;
using PopLab.Grading.Intake;
using static PopLab.Grading.Spelling;

namespace PopLab.Grading.Marking;

/// <summary>The file <c>answers/&lt;id&gt;.md</c>: a heading and the question for each written task, with the student's prose below.</summary>
internal static partial class WrittenAnswers
{
    private const string Instruction = "<!-- Write each answer below its question. Keep the headings: they say which answer is which. -->";

    public static string Blank(CourseExercise exercise) =>
        $"# {exercise.Title}\n\n{Instruction}\n" + string.Concat(exercise.Scheme.WriteTasks.Select(task => $"\n## {task.Id}\n\n> {task.Question}\n"));

    public static IReadOnlyList<WrittenAnswer> Read(Submission submission, CourseExercise exercise)
    {
        var tasks = exercise.Scheme.WriteTasks;
        var files = submission.Answers.Where(file => tasks.Count > 0 && IsFor(file, exercise)).Select(file => Split(file.Text, exercise)).ToList();

        // With two copies of the file, the instructor reads both rather than a guess at the later one.
        string Text(WriteTask task) =>
            string.Join("\n\n", files.Select(file => string.Join('\n', file[task.Id]).Trim()).Where(text => text.Length > 0).Distinct());
        return [.. tasks.Select(task => new WrittenAnswer(task.Id, task.Question, task.Points * exercise.Weight, Text(task)))];
    }

    private static bool IsFor(SourceFile file, CourseExercise exercise) =>
        Letters(CopySuffix().Replace(Path.GetFileName(file.Path).Split('.')[0], "")) == Letters(exercise.Id);

    // Prose above the first heading, or in a file without headings, goes to the first task, so that none is lost.
    private static Dictionary<string, List<string>> Split(string text, CourseExercise exercise)
    {
        var tasks = exercise.Scheme.WriteTasks;
        var answers = tasks.ToDictionary(task => task.Id, _ => new List<string>());
        var current = tasks[0];
        foreach (var line in text.Split('\n'))
        {
            var trimmed = line.Trim();
            if (trimmed.StartsWith('#') && tasks.Find(task => Letters(task.Id) == Letters(trimmed)) is { } heading)
            {
                current = heading;
            }
            else if (trimmed != Instruction && trimmed != $"# {exercise.Title}" && !Quotes(trimmed, current.Question))
            {
                answers[current.Id].Add(line);
            }
        }

        return answers;
    }

    private static bool Quotes(string line, string question) =>
        line.StartsWith('>') && Letters(line) is { Length: > 0 } quoted && Letters(question).Contains(quoted);

    [GeneratedRegex(@"(\s*\(\d+\)|[-_ ]\d+|[- ]+copy|-[0-9a-f-]{36})+$", RegexOptions.IgnoreCase)]
    private static partial Regex CopySuffix();
}
