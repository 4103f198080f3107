namespace PopLab.Checks;

/// <summary>The first place at which a result leaves the approved one.</summary>
/// <param name="Table">The table's place in its observation.</param>
/// <param name="Series">The column at fault, or empty when it is the row or the curve as a whole.</param>
/// <param name="At">Where: the time or argument for a run or a graph; the point for a field, an isocline or an equilibrium; else empty.</param>
internal sealed record Divergence(int Table, string Series, IReadOnlyList<double> At, double? Got = null, double? Expected = null);

/// <summary>Why a check fails, in words for the student, and where if there is a place to point at.</summary>
internal sealed record Mismatch(string Message, Divergence? Divergence = null);
