namespace PopLab.Grading;

/// <summary>The grader or the course is at fault (exit code 3), so nothing may be recorded against the student.</summary>
internal sealed class GraderFaultException(string message, Exception? cause = null) : Exception(message, cause);
