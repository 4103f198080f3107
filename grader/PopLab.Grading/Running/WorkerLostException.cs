namespace PopLab.Grading.Running;

internal enum Loss
{
    Died,
    Malformed,
    OutOfTime,
    OutOfMemory,
    Waited,
}

/// <summary>A worker gave no usable answer, and has ended.</summary>
internal sealed class WorkerLostException(Loss loss, int exitCode, string errorText) : Exception($"The worker was lost: {loss}.")
{
    public Loss Loss { get; } = loss;

    public int ExitCode { get; } = exitCode;

    /// <summary>The start of its standard error, where the runtime says why it gave up.</summary>
    public string ErrorText { get; } = errorText;
}
