using System.Runtime.InteropServices;

namespace PopLab.Gradebook;

/// <summary>Two authors' pieces that are alike. An author is a place in <see cref="Authors"/>.</summary>
internal sealed record Resemblance(int One, int Other, string Piece, Likeness Likeness);

/// <summary>Compares a class's work on one exercise or written task.</summary>
internal sealed class PieceComparison
{
    /// <summary>In a ring of copies, these tie each member to the rest.</summary>
    private const int MostPartners = 3;

    private readonly HashSet<int> authors;

    /// <param name="all">In the order of the authors.</param>
    public PieceComparison(string piece, bool isProse, IReadOnlyList<(int Author, uint[] Prints)> all)
    {
        // However many hand in one text, it counts twice. Otherwise a leaked solution would look forced by the task.
        var versions = all.Select(each => each.Prints).GroupBy(Version);
        var rarity = new Rarity([.. versions.SelectMany(same => same.Take(2))]);
        var weighed = all.Select(each => new WeighedPiece(each.Prints, rarity)).ToList();

        // The first author is compared with everyone, as that is the reference's place.
        var pairs = Shortlist.Of([.. all.Select(each => each.Prints)], rarity).Where(pair => pair.One > 0)
            .Concat(Enumerable.Range(0, all.Count).Skip(1).Select(other => (One: 0, Other: other)));
        List<Resemblance> found = [];
        foreach (var (one, other) in pairs)
        {
            Compared++;
            var likeness = Likeness.Of(weighed[one], weighed[other], isProse, Thresholds.Trust(rarity.Pieces));
            if (likeness.Evidence >= Thresholds.Suggestive)
            {
                found.Add(new(all[one].Author, all[other].Author, piece, likeness));
            }
        }

        Resemblances = Strongest(found);
        Common = rarity.Common();
        authors = [.. all.Where(each => each.Prints.Length > 0).Select(each => each.Author)];
    }

    public IReadOnlyList<Resemblance> Resemblances { get; }

    /// <summary>The prints that say little in this class.</summary>
    public IReadOnlySet<uint> Common { get; }

    /// <summary>How many pairs were weighed.</summary>
    public int Compared { get; }

    public bool HasWorkOf(int author) => authors.Contains(author);

    private static uint Version(uint[] prints) =>
        Print.HashOf(Array.FindAll(prints, hash => Tags.TraitOf(hash) is Trait.TokenRun or Trait.Phrase));

    private static List<Resemblance> Strongest(List<Resemblance> all)
    {
        var partners = new Dictionary<int, int>();
        int Count(int author) => ++CollectionsMarshal.GetValueRefOrAddDefault(partners, author, out _);
        var ranked = all.OrderByDescending(each => each.Likeness.Evidence).ThenBy(each => (each.One, each.Other));
        return [.. ranked.Where(each => Math.Min(Count(each.One), Count(each.Other)) <= MostPartners)];
    }
}
