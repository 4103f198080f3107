namespace PopLab.Grading.Marking;

/// <summary>Where a passed check's results come from.</summary>
internal enum Origin
{
    /// <summary>Nothing speaks against them, but no small move changes them.</summary>
    Unknown,

    /// <summary>They follow the reference when the numbers move a little.</summary>
    Computed,

    /// <summary>They do not follow the reference, but only a choice or a far move shows it.</summary>
    Doubtful,

    /// <summary>One of them has numbers that do not follow the reference even when the inputs move a little.</summary>
    Remembered,
}

/// <summary>
/// How one table has fared. Numbers that follow a near move once are proof. The rest only votes: a look-up table may
/// hit on the right choice, and a far move may take an honest method outside its task.
/// </summary>
internal readonly record struct Tally(bool IsProven, bool HasMissedProof, int Hits, int Misses, int NearMisses)
{
    private const int LeastMisses = 2;

    private bool IsAgainst => !IsProven && Misses >= LeastMisses && 2 * Misses > Hits;

    /// <param name="tables">Those of one check.</param>
    public static Origin Weigh(IReadOnlyCollection<Tally> tables)
    {
        var (hits, misses) = (tables.Sum(table => table.Hits), tables.Sum(table => table.Misses));
        return tables switch
        {
            _ when tables.Any(table => table.IsAgainst && table.HasMissedProof) => Origin.Remembered,
            _ when tables.Any(table => table.IsProven) => Origin.Computed,
            _ when tables.Any(table => table.IsAgainst && table.NearMisses >= LeastMisses) => Origin.Doubtful,

            // Nearly half of the far moves can leave a task, so only most misses, over the whole check, are against it.
            _ when misses >= LeastMisses && misses > hits => Origin.Doubtful,
            _ => Origin.Unknown,
        };
    }

    public Tally After(bool follows, bool isNear, bool hasNumbers) => follows
        ? this with { IsProven = isNear && hasNumbers, Hits = Hits + 1 }
        : this with
        {
            HasMissedProof = HasMissedProof || (isNear && hasNumbers),
            Misses = Misses + 1,
            NearMisses = NearMisses + (isNear ? 1 : 0),
        };
}
