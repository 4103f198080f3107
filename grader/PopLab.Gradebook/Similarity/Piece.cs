using System.IO.Compression;
using System.Runtime.InteropServices;

namespace PopLab.Gradebook;

/// <summary>One student's code for an exercise, or answer to a written task.</summary>
/// <param name="Id">The exercise's id, or the task's.</param>
/// <param name="Prints">Their hashes, sorted and without repeats.</param>
internal sealed record Piece(string Id, string Text, uint[] Prints)
{
    private const byte Version = 2;

    public static byte[] Pack(IReadOnlyList<Piece> pieces)
    {
        using var packed = new MemoryStream();
        packed.WriteByte(Version);
        using (var writer = new BinaryWriter(new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true)))
        {
            writer.Write(pieces.Count);
            foreach (var piece in pieces)
            {
                writer.Write(piece.Id);
                writer.Write(piece.Text);
                WritePrints(writer, piece.Prints);
            }
        }

        return packed.ToArray();
    }

    /// <param name="print">Takes the prints of a text anew, for a piece of version 1.</param>
    /// <returns>Null if it is damaged, or of a later version.</returns>
    public static List<Piece>? Unpack(byte[] packed, Func<string, string, Piece> print)
    {
        if (packed is not [var version and (1 or Version), ..])
        {
            return null;
        }

        try
        {
            var unzipped = new ZLibStream(new MemoryStream(packed, 1, packed.Length - 1), CompressionMode.Decompress);
            using var reader = new BinaryReader(new BufferedStream(unzipped));
            List<Piece> pieces = [];
            for (var left = reader.ReadInt32(); left > 0; left--)
            {
                var (id, text) = (reader.ReadString(), reader.ReadString());
                pieces.Add(version == Version
                    ? new(id, text, ReadPrints(reader))
                    : print(id, text).WithWrongOutputs(ReadFirstVersion(reader)));
            }

            return pieces;
        }
        catch (Exception error) when (error is InvalidDataException or IOException or FormatException)
        {
            return null;
        }
    }

    public static void WritePrints(BinaryWriter writer, uint[] prints)
    {
        writer.Write(prints.Length);
        writer.Write(MemoryMarshal.AsBytes(prints.AsSpan()));
    }

    public static uint[] ReadPrints(BinaryReader reader)
    {
        var count = reader.ReadInt32();
        return count is >= 0 and < 1_000_000
            ? MemoryMarshal.Cast<byte, uint>(reader.ReadBytes(count * sizeof(uint))).ToArray()
            : throw new InvalidDataException();
    }

    public Piece WithWrongOutputs(IEnumerable<uint> hashes) =>
        this with { Prints = [.. Prints.Union(hashes.Select(hash => Tags.Put(hash, Trait.WrongOutput))).Order()] };

    // It had four lists. Only the last, of wrong outputs, cannot be had from the text.
    private static uint[] ReadFirstVersion(BinaryReader reader) =>
        Enumerable.Range(0, 4).Select(_ => ReadPrints(reader)).ToList()[^1];
}
