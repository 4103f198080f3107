namespace PopLab.Reports;

/// <summary>
/// Drawings in memory, in two generations. When the young one is full the old one is dropped,
/// so what every report uses stays and one student's wrong curve goes.
/// </summary>
internal sealed class MemoryDrawings(long mostBytes)
{
    private readonly Lock gate = new();
    private Dictionary<string, byte[]> young = [], old = [];
    private long youngBytes;

    public byte[] Get(string name, Func<byte[]> draw)
    {
        byte[]? drawing;
        lock (gate)
        {
            if (young.TryGetValue(name, out drawing))
            {
                return drawing;
            }

            old.TryGetValue(name, out drawing);
        }

        // Two threads may both draw it, which costs less than making either wait.
        drawing ??= draw();
        lock (gate)
        {
            if (youngBytes + drawing.Length > mostBytes / 2)
            {
                (old, young, youngBytes) = (young, [], 0);
            }

            youngBytes += young.TryAdd(name, drawing) ? drawing.Length : 0;
        }

        return drawing;
    }
}
