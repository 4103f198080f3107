using PopLab.Checks;
using PopLab.Grading.Compiling;
using PopLab.Grading.Grades;
using PopLab.Grading.Workers;
using PopLab.Worker.Protocol;

namespace PopLab.Testing;

/// <summary>What one solution gave for each check, to be judged again without compiling or running it.</summary>
/// <param name="Key">Stands for everything that the outcomes depend on, this format included.</param>
internal sealed record Recording(string Key, SourceLocation Location, IReadOnlyList<string> Notes, Dictionary<string, Outcome> Outcomes) : IObserver
{
    public const int Version = 2;

    /// <summary>It has no code, and is only for this recording to observe.</summary>
    public BuiltSolution Solution => new(new([], []), "", Location) { Notes = Notes };

    public IEditObserver? Edits => null;

    /// <exception cref="InvalidDataException">It is damaged.</exception>
    /// <returns>Null if it has another key.</returns>
    public static Recording? Read(PacketReader reader, string key)
    {
        if (reader.Text() != key)
        {
            return null;
        }

        var recording = new Recording(key, ReadLocation(reader), [.. Enumerable.Range(0, reader.Count(most: 1000)).Select(_ => reader.Text())], []);
        for (var left = reader.Count(); left > 0; left--)
        {
            var (id, message, output, location) = (reader.Text(), reader.Text(), reader.Text(), reader.Flag() ? ReadLocation(reader) : null);
            var seen = reader.Flag() ? new Observation(TableCodec.Read(reader)) : null;
            recording.Outcomes[id] = new(seen, seen is null ? CheckStatus.NotStarted : CheckStatus.Passed, message) { Output = output, Location = location };
        }

        reader.RequireEnd();
        return recording;
    }

    /// <summary>Only for outcomes that returned or were not started.</summary>
    public void Write(BinaryWriter writer)
    {
        writer.WriteText(Key);
        WriteLocation(writer, Location);
        writer.Write(Notes.Count);
        Notes.ToList().ForEach(writer.WriteText);
        writer.Write(Outcomes.Count);
        foreach (var (id, outcome) in Outcomes)
        {
            Array.ForEach([id, outcome.Message, outcome.Output], writer.WriteText);
            writer.Write(outcome.Location is not null);
            if (outcome.Location is not null)
            {
                WriteLocation(writer, outcome.Location);
            }

            writer.Write(outcome.Seen is not null);
            if (outcome.Seen is not null)
            {
                TableCodec.Write(writer, outcome.Seen.Tables);
            }
        }
    }

    public Outcome Observe(BuiltSolution solution, string contractName, string checkId, TimeSpan cpuLimit) =>
        Outcomes.GetValueOrDefault(checkId) ?? throw new InvalidDataException("The recording lacks a check.");

    public void Dispose()
    {
    }

    private static SourceLocation ReadLocation(PacketReader reader) => new(reader.Text(), reader.Count());

    private static void WriteLocation(BinaryWriter writer, SourceLocation location)
    {
        writer.WriteText(location.File);
        writer.Write(location.Line);
    }
}
