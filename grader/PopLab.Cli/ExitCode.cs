namespace PopLab.Cli;

internal static class ExitCode
{
    /// <summary>The work finished, whatever the score.</summary>
    public const int Done = 0;

    /// <summary>A condition that was asked for does not hold: a score under <c>--fail-under</c>, drift, an unsound course.</summary>
    public const int NotMet = 1;

    public const int BadInput = 2;

    public const int GraderFault = 3;

    /// <summary>Stopped by Ctrl-C, as shells report it.</summary>
    public const int Interrupted = 130;
}
