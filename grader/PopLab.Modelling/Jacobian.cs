namespace PopLab;

/// <summary>
/// The slopes of two rates with respect to two variables, written row by row. The top row belongs to the first rate,
/// the left column to the first variable: <paramref name="TopRight"/> is how the first rate changes with the second variable.
/// </summary>
public sealed record Jacobian(double TopLeft, double TopRight, double BottomLeft, double BottomRight);
