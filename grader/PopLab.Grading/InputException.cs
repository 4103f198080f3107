namespace PopLab.Grading;

/// <summary>A wrong call or unreadable input (exit code 2). The message is for the user, and names the cause and the cure.</summary>
internal sealed class InputException(string message) : Exception(message);
