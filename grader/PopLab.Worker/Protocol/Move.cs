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
internal sealed record Move(double Size, int Seed = 0, int? Parameter = null)
{
    public static readonly Move None = new(Size: 0);

    /// <summary>
    /// Adds a change a little above rounding, which shows whether a result is too sensitive to compare.
    /// </summary>
    public bool IsShaken { get; init; }

    public static Move Read(PacketReader reader) =>
        new(reader.Number(), reader.Count(), reader.Flag() ? reader.Count() : null) { IsShaken = reader.Flag() };

    public void Write(BinaryWriter writer)
    {
        writer.Write(Size);
        writer.Write(Seed);
        writer.Write(Parameter is not null);
        if (Parameter is { } place)
        {
            writer.Write(place);
        }

        writer.Write(IsShaken);
    }
}
