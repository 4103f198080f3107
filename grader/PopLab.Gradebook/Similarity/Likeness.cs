namespace PopLab.Gradebook;

/// <summary>How alike two pieces are in what is rare. The figures here were fitted: see docs/similarity.md.</summary>
/// <param name="Evidence">What they share beyond chance. Below zero, they differ more than a copy would.</param>
/// <param name="Share">How much they have in common of what a perfect copy would.</param>
internal readonly record struct Likeness(double Evidence, double Share, bool IsWordForWord, bool HasSameWrongOutput)
{
    /// <summary>
    /// Two students who hit on the same unusual method share many prints by one coincidence. So no member counts for
    /// more than this, and a copy shows by being alike in several.
    /// </summary>
    private const double MostOfAMember = 1.5;

    private const double MostOfAnAnswer = 25;

    /// <summary>
    /// For each trait, its weight and the share of its rare prints that honest students have in common.
    /// </summary>
    private static readonly (Trait Trait, double Weight, double Chance)[] Worth =
    [
        (Trait.Formula, 1, 0.45),
        (Trait.Outline, 2.5, 0.25),
        (Trait.Ingredient, 2, 0.06),
        (Trait.Wording, 0.01, 0),
        (Trait.WrongOutput, 4, 0.06),
        (Trait.Word, 2, 0.6),
        (Trait.Phrase, 0.25, 0.1),
    ];

    /// <param name="trust">In the class's rarities.</param>
    public static Likeness Of(WeighedPiece one, WeighedPiece other, bool isProse, double trust)
    {
        var sums = one.SharedWith(other);
        double Rare(int tag) => Math.Sqrt(one.Total(tag) * other.Total(tag));

        // Any disguise breaks most runs, so their lack says nothing. But to share most of them is a copy as it stands.
        double WordForWord(Trait trait, double beyond) => Math.Max(0, Enumerable.Range(0, Tags.NoMember + 1)
            .Select(member => Tags.Of(trait, member)).Sum(tag => sums[tag] - beyond * Rare(tag)));

        var most = isProse ? MostOfAnAnswer : MostOfAMember;
        var (evidence, allShared, allRare) = (0.0, 0.0, 0.0);
        for (var member = 0; member <= Tags.NoMember; member++)
        {
            var (shared, byChance) = (0.0, 0.0);
            foreach (var (trait, weight, chance) in Worth)
            {
                var tag = Tags.Of(trait, member);
                shared += weight * sums[tag];
                byChance += weight * chance * Rare(tag);
                allRare += weight * (chance > 0 ? Rare(tag) : sums[tag]);
            }

            evidence += (shared - byChance) * most / (most + shared + byChance);
            allShared += shared;
        }

        // No task forces whole sentences, so these count in a class of any size.
        var (runs, phrases) = (WordForWord(Trait.TokenRun, beyond: 0.8), WordForWord(Trait.Phrase, beyond: 0.5));
        return new(
            Evidence: trust * (evidence + 0.11 * runs) + 0.2 * phrases,
            Share: allRare > 0 ? allShared / allRare : 0,
            IsWordForWord: runs > 0,
            HasSameWrongOutput: sums[Tags.Of(Trait.WrongOutput)] > 0.5);
    }
}
