using System.Buffers;
using System.Text;
using System.Text.Json;

namespace PopLab.Reports.Platforms;

internal static class JsonText
{
    /// <summary>One object, in ASCII, which a reader in a bare container takes whatever its locale.</summary>
    public static string Of(bool isIndented, Action<Utf8JsonWriter> writeFields)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, new() { Indented = isIndented, NewLine = "\n" }))
        {
            json.WriteStartObject();
            writeFields(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan) + "\n";
    }
}
