namespace PopLab.Worker.Protocol;

/// <summary>How a call of the student's code ended.</summary>
internal enum Ending : byte
{
    Returned,
    NotImplemented,
    BadResult,
    NoConstructor,
    Threw,
    ReadInput,
    OutOfTime,
    OutOfStack,
    OutOfMemory,
    PrintedTooMuch,
}
