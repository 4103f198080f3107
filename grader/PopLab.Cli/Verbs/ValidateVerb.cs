using System.CommandLine;
using PopLab.Authoring;
using PopLab.Checks;
using PopLab.Grading.Marking;
using PopLab.Reports;

namespace PopLab.Cli.Verbs;

internal sealed class ValidateVerb : Verb
{
    private readonly ExerciseOptions selection;

    public ValidateVerb()
        : base(
            "validate",
            "Prove the course sound: reference, stubs, snapshots, known mistakes, handouts and hints.",
            "",
            "--exercise logistic")
    {
        selection = new(this);
    }

    public override int Run(ParseResult args, Terminal terminal)
    {
        var grader = new Grader(LoadInstructorsCourse(args));
        var rehearsals = Rehearsal.Run(grader, selection.SelectWithOptional(args, grader.Course));
        var validator = new Validator(grader);
        var problems = validator.Problems(rehearsals);
        foreach (var problem in problems)
        {
            terminal.Out.WriteLine(problem);
        }

        terminal.Out.WriteLine(
            problems.Count > 0 ? $"{Wording.Count(problems.Count, "problem")}." : validator.Soundness(rehearsals));
        return problems.Count > 0 ? ExitCode.NotMet : ExitCode.Done;
    }
}
