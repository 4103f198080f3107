namespace PopLab.Worker.Protocol;

/// <summary>What the grader asks of a worker. Each request gets one packet in answer.</summary>
internal abstract record Request
{
    public static Request Read(PacketReader reader) =>
        reader.Flag()
            ? new LoadRequest(reader.Count(), reader.Bytes(), reader.Text())
            : new CheckRequest(reader.Text(), reader.Text(), TimeSpan.FromSeconds(reader.Number()));

    public abstract void Write(BinaryWriter writer);
}

/// <summary>Turns to another solution. The answer is a flag: false if the last one left too much behind, so that a new worker is needed.</summary>
/// <param name="ImageNumber">Images are numbered in the order in which they were sent.</param>
/// <param name="Image">Empty if it has been sent before.</param>
internal sealed record LoadRequest(int ImageNumber, byte[] Image, string TypeName) : Request
{
    public override void Write(BinaryWriter writer)
    {
        writer.Write(true);
        writer.Write(ImageNumber);
        writer.Write(Image.Length);
        writer.Write(Image);
        writer.WriteText(TypeName);
    }
}

/// <summary>Runs a check on the solution loaded last. The answer is a <see cref="Reply"/>.</summary>
internal sealed record CheckRequest(string ContractName, string CheckId, TimeSpan CpuLimit) : Request
{
    public override void Write(BinaryWriter writer)
    {
        writer.Write(false);
        writer.WriteText(ContractName);
        writer.WriteText(CheckId);
        writer.Write(CpuLimit.TotalSeconds);
    }
}
