using System.IO.Compression;
using System.Text;

namespace PopLab.Tests.Platforms;

internal static class Zipped
{
    /// <summary>Each file by its path, as text in which the strings of an assembly can be found too.</summary>
    public static Dictionary<string, string> Searchable(string path)
    {
        using var zip = ZipFile.OpenRead(path);
        return zip.Entries.ToDictionary(entry => entry.FullName, entry =>
        {
            using var reader = new StreamReader(entry.Open(), Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
            return reader.ReadToEnd().Replace("\0", "", StringComparison.Ordinal);
        });
    }

    public static List<string> Holding(this Dictionary<string, string> files, string text) =>
        [.. files.Where(file => file.Value.Contains(text, StringComparison.Ordinal)).Select(file => file.Key)];
}
