using PopLab.Grading;

namespace PopLab.Reports;

/// <summary>Drawings in a folder. It only saves time, so a folder that cannot be read or written is no error.</summary>
internal static class DiskDrawings
{
    public const int MostFiles = 2000;

    private const string Prefix = "plot-";
    private const int WritesBetweenSweeps = 200;

    private static int writes;

    public static byte[] Get(string folder, string name, Func<byte[]> draw)
    {
        var path = Path.Combine(folder, Prefix + name);
        byte[] drawing = [];
        Try(() => drawing = File.Exists(path) ? File.ReadAllBytes(path) : []);
        if (drawing.AsSpan().EndsWith("</svg>"u8) || drawing is [.., (byte)'I', (byte)'E', (byte)'N', (byte)'D', _, _, _, _])
        {
            return drawing;
        }

        drawing = draw();
        Try(() => AtomicFile.Write(path, drawing));
        if (Interlocked.Increment(ref writes) % WritesBetweenSweeps == 1)
        {
            Try(() => Sweep(folder));
        }

        return drawing;
    }

    /// <summary>Deletes the oldest drawings once there are too many, and nothing else in the folder.</summary>
    public static void Sweep(string folder, int mostFiles = MostFiles)
    {
        var files = Array.FindAll(new DirectoryInfo(folder).GetFiles($"{Prefix}*"), file => file.Name.IndexOf('.') == Prefix.Length + FigureKey.Length);
        foreach (var file in files.Length > mostFiles ? files.OrderByDescending(file => file.LastWriteTimeUtc).Skip(mostFiles / 2) : [])
        {
            file.Delete();
        }
    }

    private static void Try(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It is drawn again next time.
        }
    }
}
