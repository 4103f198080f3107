namespace PopLab.Checks;

/// <summary>The student's code returned something that cannot be looked at. The message is written for the student.</summary>
internal sealed class BadResultException(string message) : Exception(message);
