using System.Text.RegularExpressions;

namespace PopLab.Gradebook;

/// <summary>The words and phrases of a text, whatever their case and punctuation.</summary>
internal static partial class ProsePrints
{
    private const int WordsInAPhrase = 4;

    /// <summary>A crude stem that needs no language, so that "oscillates" meets "oscillation".</summary>
    private const int LettersInAStem = 5;

    public static IEnumerable<Print> Of(string answer) =>
        Words(answer, offset: 0, LettersInAStem).Select(word => word.As(Trait.Word))
            .Concat(Phrases(answer, offset: 0).Select(phrase => phrase.As(Trait.Phrase)));

    /// <param name="offset">Where the text starts in a longer one.</param>
    public static IEnumerable<Print> Phrases(string text, int offset) =>
        Print.Runs([.. Words(text, offset, int.MaxValue)], WordsInAPhrase);

    private static IEnumerable<Print> Words(string text, int offset, int letters) =>
        Word().Matches(text).Select(word => Print.Of(
            word.Value[..Math.Min(word.Length, letters)].ToLowerInvariant(), new(offset + word.Index, word.Length)));

    // Chinese and Japanese have no spaces, so there two characters stand for a word.
    // Numbers and symbols are no words: whoever does the task comes to the same ones.
    [GeneratedRegex(@"[\u3040-\u9FFF]{1,2}|[\p{L}\p{M}-[\u3040-\u9FFF]]{2,}")]
    private static partial Regex Word();
}
