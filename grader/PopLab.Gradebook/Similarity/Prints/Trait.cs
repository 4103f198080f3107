namespace PopLab.Gradebook;

/// <summary>What a print is of. Records hold these numbers.</summary>
internal enum Trait
{
    /// <summary>All that an expression computes.</summary>
    Formula,

    /// <summary>An operation with only the kinds of its operands, which outlasts a change further in.</summary>
    Outline,

    /// <summary>A number, a name that the author did not choose, or a parameter that is used.</summary>
    Ingredient,

    TokenRun,

    /// <summary>A name that the author chose, or a phrase in a comment.</summary>
    Wording,

    WrongOutput,

    /// <summary>In a written answer.</summary>
    Word,

    /// <summary>In a written answer.</summary>
    Phrase,
}

/// <summary>
/// The top byte of a print's hash holds its member and its trait, so prints match only within one member.
/// </summary>
internal static class Tags
{
    public const int NoMember = 31;
    public const int Count = 256;

    public static int Of(Trait trait, int member = NoMember) => (member << 3) | (int)trait;

    public static int Of(uint hash) => (int)(hash >> 24);

    public static Trait TraitOf(uint hash) => (Trait)(Of(hash) & 7);

    public static uint WithoutMember(uint hash) => hash << 5;

    public static uint Put(uint hash, Trait trait, int member = NoMember) =>
        ((uint)Of(trait, member) << 24) | (hash >> 8);
}
