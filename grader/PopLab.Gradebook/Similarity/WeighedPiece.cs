namespace PopLab.Gradebook;

/// <summary>A piece's prints, each with its weight in this class.</summary>
internal sealed class WeighedPiece
{
    private readonly uint[] hashes;

    /// <summary>Of the weights, as two pieces may weigh one print differently.</summary>
    private readonly float[] roots;

    private readonly float[] totals = new float[Tags.Count];

    /// <param name="hashes">Sorted.</param>
    public WeighedPiece(uint[] hashes, Rarity rarity)
    {
        // A habit shows in many members, but is one thing to have in common.
        var repeats = hashes.CountBy(Tags.WithoutMember).ToDictionary();
        this.hashes = hashes;
        roots = Array.ConvertAll(hashes, hash => MathF.Sqrt(rarity.Weight(hash) / repeats[Tags.WithoutMember(hash)]));
        for (var i = 0; i < hashes.Length; i++)
        {
            totals[Tags.Of(hashes[i])] += roots[i] * roots[i];
        }
    }

    public float Total(int tag) => totals[tag];

    /// <summary>For each tag, the weight of the prints that both have.</summary>
    public float[] SharedWith(WeighedPiece other)
    {
        var sums = new float[Tags.Count];
        for (int mine = 0, theirs = 0; mine < hashes.Length; mine++)
        {
            while (theirs < other.hashes.Length && other.hashes[theirs] < hashes[mine])
            {
                theirs++;
            }

            if (theirs < other.hashes.Length && other.hashes[theirs] == hashes[mine])
            {
                sums[Tags.Of(hashes[mine])] += roots[mine] * other.roots[theirs];
            }
        }

        return sums;
    }
}
