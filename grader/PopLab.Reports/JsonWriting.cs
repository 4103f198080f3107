using System.Globalization;
using System.Text.Json;

namespace PopLab.Reports;

/// <summary>Short ways to write optional fields and lists. A serializer would cost a cold run its reflection.</summary>
internal static class JsonWriting
{
    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(json, item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>Writes nothing for an empty list.</summary>
    public static void Texts(this Utf8JsonWriter json, string name, IReadOnlyList<string> texts)
    {
        if (texts.Count == 0)
        {
            return;
        }

        json.WriteStartArray(name);
        foreach (var text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    public static void TextIfAny(this Utf8JsonWriter json, string name, string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            json.WriteString(name, text);
        }
    }

    public static void NumberIfAny(this Utf8JsonWriter json, string name, double? number)
    {
        if (number is { } value)
        {
            json.WritePropertyName(name);
            json.AnyNumber(value);
        }
    }

    /// <summary>
    /// JSON has no NaN or infinity, so those become strings. Ten digits, as in a snapshot, keep out the last bit, which differs between systems.
    /// </summary>
    public static void AnyNumber(this Utf8JsonWriter json, double value)
    {
        if (!double.IsFinite(value))
        {
            json.WriteStringValue(value.ToString(CultureInfo.InvariantCulture));
            return;
        }

        var rounded = double.Parse(value.ToString("G10", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        json.WriteNumberValue(double.IsFinite(rounded) ? rounded : value);
    }
}
