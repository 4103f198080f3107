namespace PopLab.Gradebook;

/// <summary>A class's prints in a temporary file, so that only one exercise's are in memory at a time.</summary>
internal sealed class PrintSpool(string folder) : IDisposable
{
    private readonly FileStream file = new(
        Path.Combine(folder, $".prints{Grading.AtomicFile.PartialSuffix}"),
        FileMode.Create, FileAccess.ReadWrite, FileShare.None, bufferSize: 4096, FileOptions.DeleteOnClose);

    private readonly Dictionary<string, List<(int Author, long Position)>> places = [];

    public void Add(int author, IEnumerable<Piece> pieces)
    {
        var writer = new BinaryWriter(file);
        foreach (var piece in pieces)
        {
            places.TryAdd(piece.Id, []);
            places[piece.Id].Add((author, file.Position));
            Piece.WritePrints(writer, piece.Prints);
        }
    }

    /// <summary>Call it once all have been added.</summary>
    public List<(int Author, uint[] Prints)> Read(string piece)
    {
        var reader = new BinaryReader(file);
        return places.GetValueOrDefault(piece, []).ConvertAll(place =>
        {
            file.Position = place.Position;
            return (place.Author, Piece.ReadPrints(reader));
        });
    }

    public void Dispose() => file.Dispose();
}
