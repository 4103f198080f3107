namespace PopLab.Worker.Protocol;

/// <summary>
/// How to change the numbers that a check passes to a solution. Integers and zeros keep their values, but a square
/// matrix of integers is rearranged.
/// </summary>
/// <param name="Size">The largest change, as a logarithm: 0.05 is about 5 %.</param>
/// <param name="Seed">
/// At 0 a number's change depends on its value, so equal numbers stay equal. Otherwise on its name.
/// </param>
/// <param name="Parameter">The place of the only parameter to change, or null for all.</param>
/// <param name="Field">The place in each record of the only number to change, or null for all.</param>
internal sealed record Move(double Size, int Seed = 0, int? Parameter = null, int? Field = null)
{
    public static readonly Move None = new(Size: 0);

    /// <summary>
    /// Adds a change a little above rounding, which shows whether a result is too sensitive to compare.
    /// </summary>
    public bool IsShaken { get; init; }

    public static Move Read(PacketReader reader) =>
        new(reader.Number(), reader.Count(), ReadPlace(reader), ReadPlace(reader)) { IsShaken = reader.Flag() };

    public void Write(BinaryWriter writer)
    {
        writer.Write(Size);
        writer.Write(Seed);
        WritePlace(writer, Parameter);
        WritePlace(writer, Field);
        writer.Write(IsShaken);
    }

    private static int? ReadPlace(PacketReader reader) => reader.Flag() ? reader.Count() : null;

    private static void WritePlace(BinaryWriter writer, int? place)
    {
        writer.Write(place is not null);
        if (place is not null)
        {
            writer.Write(place.Value);
        }
    }
}
