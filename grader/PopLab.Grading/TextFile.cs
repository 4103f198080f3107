using System.Text;
using System.Text.Unicode;

namespace PopLab.Grading;

/// <summary>The one place where bytes that a person saved become text.</summary>
internal static class TextFile
{
    public static string Read(string path) => Decode(File.ReadAllBytes(path));

    /// <summary>Gives the text without a byte-order mark and with LF line ends.</summary>
    public static string Decode(byte[] bytes)
    {
        var text = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8.GetString(bytes),
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
            [0xFF, 0xFE, ..] => Encoding.Unicode.GetString(bytes),
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode.GetString(bytes),
            _ => Guess(bytes).GetString(bytes),
        };

        // Old Windows tools end a file with Ctrl-Z.
        return text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    private static Encoding Guess(byte[] bytes) =>
        IsUtf16(bytes, highByte: 1) ? Encoding.Unicode
        : IsUtf16(bytes, highByte: 0) ? Encoding.BigEndianUnicode
        : Utf8.IsValid(bytes) || IsMostlyUtf8(bytes) ? Encoding.UTF8
        : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    // One stray byte must not garble every other accent and Greek letter in the file.
    private static bool IsMostlyUtf8(byte[] bytes) =>
        Encoding.UTF8.GetString(bytes).Sum(letter => letter == '\uFFFD' ? -1 : char.IsAscii(letter) ? 0 : 1) > 0;

    // Code and tables are largely ASCII, so in UTF-16 many characters have a zero high byte. Other encodings have none.
    private static bool IsUtf16(byte[] bytes, int highByte)
    {
        var characters = Math.Min(bytes.Length / 2, 2000);
        return 4 * Enumerable.Range(0, characters).Count(i => bytes[2 * i + highByte] == 0 && bytes[2 * i + 1 - highByte] != 0) > characters;
    }
}
