using PopLab.Reports;

namespace PopLab.Gradebook;

/// <summary>Two authors whose work is too alike, with the pieces in which it is, the strongest first.</summary>
internal sealed record SimilarPair(int One, int Other, IReadOnlyList<Resemblance> Resemblances)
{
    /// <summary>The strongest first.</summary>
    public static List<SimilarPair> Among(IReadOnlyCollection<PieceComparison> comparisons)
    {
        var all = comparisons.SelectMany(comparison => comparison.Resemblances)
            .OrderByDescending(each => each.Likeness.Evidence);
        return
        [
            .. all.GroupBy(each => (each.One, each.Other))
                .Select(pair => new SimilarPair(pair.Key.One, pair.Key.Other, [.. pair]))
                .Where(pair => pair.IsTelling(comparisons))
                .OrderByDescending(pair => pair.Resemblances.Sum(each => each.Likeness.Evidence))
                .ThenBy(pair => (pair.One, pair.Other)),
        ];
    }

    public static string Percent(Resemblance each) => $"{(int)Math.Round(100 * each.Likeness.Share)} %";

    public string Pieces() => Words.List(Resemblances.Select(each => $"{each.Piece} ({Percent(each)})"), most: 3);

    private bool IsTelling(IEnumerable<PieceComparison> comparisons) => Thresholds.IsTelling(
        Resemblances.Select(each => each.Likeness.Evidence),
        comparisons.Count(each => each.HasWorkOf(One) && each.HasWorkOf(Other)));
}
