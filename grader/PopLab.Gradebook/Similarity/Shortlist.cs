namespace PopLab.Gradebook;

/// <summary>
/// Picks the pairs that are worth comparing, in time that grows with the class and not with its square.
/// </summary>
internal static class Shortlist
{
    private const int RarestOfATrait = 16;
    private const int NeighboursInAPrint = 6;
    private const int FewestMeetings = 3;

    /// <summary>
    /// The pairs that meet in several of their rarest prints, as places in <paramref name="pieces"/>.
    /// </summary>
    public static IEnumerable<(int One, int Other)> Of(IReadOnlyList<uint[]> pieces, Rarity rarity)
    {
        // Each trait has its say, or runs of tokens that a disguise made would crowd out the formulas that it left.
        // Ties go by the hash, so that two copies choose the same prints.
        var chosen = pieces.Select(piece => piece.Where(hash => rarity.Holders(hash) > 1).GroupBy(Tags.TraitOf)
            .SelectMany(hashes => hashes.OrderBy(rarity.Holders).ThenBy(hash => hash << 8).Take(RarestOfATrait)));
        var choosers = new Dictionary<uint, List<int>>();
        foreach (var (other, hashes) in chosen.Index())
        {
            List<int> met = [];
            foreach (var hash in hashes)
            {
                var earlier = choosers.TryGetValue(hash, out var known) ? known : choosers[hash] = [];
                met.AddRange(earlier.TakeLast(NeighboursInAPrint).Where(one => one != other));
                earlier.Add(other);
            }

            foreach (var (one, _) in met.CountBy(one => one).Where(count => count.Value >= FewestMeetings))
            {
                yield return (one, other);
            }
        }
    }
}
