using System.Text;

namespace PopLab.Grading;

/// <summary>The one place where bytes that a person saved become text.</summary>
internal static class TextFile
{
    public static string Read(string path) => Decode(File.ReadAllBytes(path));

    /// <summary>Gives the text without a byte-order mark and with LF line ends.</summary>
    public static string Decode(byte[] bytes) => Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF').ReplaceLineEndings("\n");
}
