namespace PopLab.Gradebook;

/// <summary>Where a likeness becomes worth a person's time. docs/similarity.md has how well these do.</summary>
internal static class Thresholds
{
    /// <summary>Less evidence than this does not count together with that of other pieces.</summary>
    public const double Suggestive = 0.15;

    /// <summary>More than any one member can give.</summary>
    private const double Telling = 2.8;

    /// <summary>What a piece counts against a pair who both did it, and are not alike in it.</summary>
    private const double Unlike = -0.45;

    /// <summary>Otherwise a common style would add up to a flag over a whole term.</summary>
    private const int MostPiecesCounted = 3;

    /// <param name="alike">The evidence in each piece in which a pair is alike, the strongest first.</param>
    /// <param name="pieces">How many both did. The more there are, the more chances of a coincidence.</param>
    public static bool IsTelling(IEnumerable<double> alike, int pieces) =>
        alike.Concat(Enumerable.Repeat(Unlike, pieces)).Take(Math.Min(pieces, MostPiecesCounted)).Sum()
            >= Telling * Math.Cbrt(Math.Max(1.0, (double)pieces / MostPiecesCounted));

    /// <summary>From 0 to 1. In a small class, what the task forces can look rare.</summary>
    public static double Trust(int authors) => Telling / (Telling + Math.Pow(9.0 / authors, 2));
}
