namespace PopLab.Gradebook;

/// <summary>How much each print says about where a piece came from, judged by how many in this class have it.</summary>
internal sealed class Rarity
{
    private readonly Dictionary<uint, int> holders = [];

    public Rarity(IReadOnlyList<uint[]> all)
    {
        Pieces = all.Count;
        foreach (var hash in all.SelectMany(prints => prints))
        {
            holders[hash] = Holders(hash) + 1;
        }
    }

    public int Pieces { get; }

    public int Holders(uint hash) => holders.GetValueOrDefault(hash);

    /// <summary>From 1, for a print that at most two have, down to 0 for one that half of the class has.</summary>
    public float Weight(uint hash)
    {
        var others = Math.Max(0, Holders(hash) - 2);
        return (float)Math.Max(0, 1 - Math.Log(1 + others) / Math.Log(1 + Pieces / 2.0));
    }

    public HashSet<uint> Common() => [.. holders.Keys.Where(hash => Weight(hash) < 0.4)];
}
