using Microsoft.CodeAnalysis.Text;

namespace PopLab.Gradebook;

/// <summary>One small trait of a text, and where it starts and ends.</summary>
internal readonly record struct Print(uint Hash, int Start, int End)
{
    public static Print Of(string text, TextSpan place) => new(HashOf(text), place.Start, place.End);

    /// <summary>
    /// A hash that is the same in every run and on every machine, as records from several are compared.
    /// </summary>
    public static uint HashOf(string text)
    {
        var hash = 2166136261;
        foreach (var letter in text)
        {
            hash = (hash ^ letter) * 16777619;
        }

        return hash;
    }

    public static uint HashOf(params ReadOnlySpan<uint> parts)
    {
        var hash = 0x9E3779B9;
        foreach (var part in parts)
        {
            hash = (uint.RotateLeft(hash, 13) ^ part) * 0x85EBCA6B;
            hash ^= hash >> 15;
        }

        return hash;
    }

    /// <summary>A print for each run of so many neighbours.</summary>
    public static IEnumerable<Print> Runs(IReadOnlyList<Print> items, int length)
    {
        var hashes = items.Select(item => item.Hash).ToArray();
        for (var first = 0; first + length <= items.Count; first++)
        {
            yield return new(HashOf(hashes.AsSpan(first, length)), items[first].Start, items[first + length - 1].End);
        }
    }

    public static uint[] Set(IEnumerable<Print> prints) => [.. prints.Select(print => print.Hash).Distinct().Order()];

    public Print As(Trait trait, int member = Tags.NoMember) => this with { Hash = Tags.Put(Hash, trait, member) };
}
