using PopLab.Checks;
using PopLab.Grading.Compiling;
using PopLab.Grading.Grades;

namespace PopLab.Grading.Workers;

/// <summary>What came of calling the student's code for one check.</summary>
/// <param name="Seen">Null when the code was stopped.</param>
/// <param name="Status">Why it was stopped: not started, failed (an unusable result), an error or a limit. Passed when it returned.</param>
/// <param name="Message">Why it was stopped, in words that a beginner can act on.</param>
internal sealed record Outcome(Observation? Seen, CheckStatus Status, string Message = "")
{
    /// <summary>The student's line at which it was stopped.</summary>
    public SourceLocation? Location { get; init; }

    /// <summary>What it printed, capped for display.</summary>
    public string Output { get; init; } = "";

    /// <summary>In a run with trial edits, how often each site was reached.</summary>
    public int[] Visits { get; init; } = [];

    /// <summary>In a run with moved numbers, the contract's members that the check called.</summary>
    public string[] Called { get; init; } = [];
}

/// <summary>Runs the observing half of checks on one submission. It is never shared between two students.</summary>
internal interface IObserver : IDisposable
{
    /// <summary>Null where no code runs within the limits, since an edit may loop for ever.</summary>
    IEditObserver? Edits { get; }

    /// <summary>Static state starts afresh whenever <paramref name="solution"/> is another object than in the call before.</summary>
    /// <param name="contractName">The exercise's interface, such as <c>ILogistic</c>.</param>
    Outcome Observe(BuiltSolution solution, string contractName, string checkId, TimeSpan cpuLimit);
}

/// <summary>Runs the edits that the search for a slip tries.</summary>
internal interface IEditObserver
{
    /// <summary>Observes a solution that was compiled with trial edits, with some of them switched on.</summary>
    Outcome ObserveEdited(BuiltSolution solution, string contractName, string checkId, TimeSpan cpuLimit, int[] edits);
}
