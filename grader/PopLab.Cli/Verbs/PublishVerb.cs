using System.CommandLine;
using PopLab.Grading;
using PopLab.Instructor.Publishing;
using PopLab.Reports;

namespace PopLab.Cli.Verbs;

internal sealed class PublishVerb : Verb
{
    private readonly Argument<string> folder = new("DIR") { Description = "A new or empty folder, or one that was published before." };
    private readonly ExerciseOptions selection;

    public PublishVerb()
        : base("publish", "Write the repository that students get, or update one without touching their work.", "../students", "../students -e logistic -e lotka-volterra")
    {
        Add(folder);
        selection = new(this);
    }

    public override int Run(ParseResult args, Terminal terminal)
    {
        var course = LoadInstructorsCourse(args);
        var target = args.GetRequiredValue(folder) is { Length: > 0 } named ? named : throw new InputException("Name the folder to publish into.");
        var done = new Publisher(course, target).Publish(selection.Select(args, course));
        foreach (var note in done.Notes)
        {
            terminal.Out.WriteLine(PlainText.ForLog($"Note: {note}"));
        }

        terminal.Out.WriteLine($"Published {Words.Count(done.Exercises.Count, "exercise")} to {target}: {Words.Count(done.Added, "file")} added, {done.Updated} updated, {done.Removed} removed.");
        terminal.Out.WriteLine("Students start with its README.md.");
        return ExitCode.Done;
    }
}
