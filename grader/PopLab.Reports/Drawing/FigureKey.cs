using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace PopLab.Reports;

/// <summary>A name for a drawing: the hash of all of the figure's data, and of the build that draws it.</summary>
internal static class FigureKey
{
    public const int Length = 32;

    private static readonly byte[] Build = typeof(FigureKey).Module.ModuleVersionId.ToByteArray();

    public static string Of(Figure figure)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var words = new StringBuilder();
        hash.AppendData(Build);
        Text(figure.Title, figure.Sides.Main, figure.Sides.Reference, figure.Callout?.Text ?? "");
        Text([.. figure.Notes]);
        Text([.. figure.Diagram?.Entries.Select(entry => $"{entry.Standing} {entry.Item}") ?? []]);
        Numbers((int)figure.Height, figure.Layers.Count);
        Numbers(figure.Callout is { } callout ? [callout.X, callout.Y, Bit(callout.IsOnRightAxis)] : []);
        foreach (var axis in (ReadOnlySpan<Axis?>)[figure.X, figure.Y, figure.RightY])
        {
            Text(axis is null ? [] : [axis.Label, .. axis.Categories]);
            Numbers(axis is null ? [] : [Bit(axis.IsLog), .. axis.Includes]);
        }

        foreach (var layer in figure.Layers)
        {
            Text(layer.Label);
            Numbers((int)layer.Shape, (int)layer.Role, layer.Colour, layer.Pattern, (int)layer.Stability,
                Bit(layer.IsOnRightAxis), Bit(layer.IsDirected), Bit(layer.SetsWindow));
            Numbers(layer.X);
            Numbers(layer.Y);
            Numbers(layer.Dx);
            Numbers(layer.Dy);
        }

        hash.AppendData(MemoryMarshal.AsBytes(words.ToString().AsSpan()));
        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, Length / 2);

        // Lengths keep two lists from running into each other.
        void Numbers(params ReadOnlySpan<double> values)
        {
            words.Append(values.Length).Append(';');
            hash.AppendData(MemoryMarshal.AsBytes(values));
        }

        void Text(params ReadOnlySpan<string> texts)
        {
            foreach (var text in texts)
            {
                words.Append(text.Length).Append(':').Append(text);
            }

            words.Append('|');
        }
    }

    private static double Bit(bool value) => value ? 1 : 0;
}
