using System.Text;

namespace PopLab.Reports;

/// <summary>The files that this assembly carries: the pages' style and scripts, and the plots' font.</summary>
internal static class Resource
{
    public static string Text(string name) => Encoding.UTF8.GetString(Bytes(name)).ReplaceLineEndings("\n");

    public static byte[] Bytes(string name)
    {
        using var stream = typeof(Resource).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException("No such resource.", name);
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
