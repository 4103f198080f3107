using SkiaSharp;

namespace PopLab.Reports;

/// <summary>Okabe and Ito's colours for colour-blind readers, with the light ones darkened so that a thin line shows on white.</summary>
internal static class Palette
{
    public static readonly SKColor Ink = new(0xFF1C2430), Soft = new(0xFF566070), Grid = new(0xFFECEFF3);
    public static readonly SKColor Arrow = new(0xFF848E9C), ReferenceArrow = new(0xFFF5D98F);

    private static readonly SKColor[] Colours =
        [new(0xFF0072B2), new(0xFFD55E00), new(0xFF008A65), new(0xFFB5538F), new(0xFFC08400), new(0xFF3A9FDB), new(0xFF333333), new(0xFF7A7000)];

    private static readonly float[][] Dashes = [[], [8, 4], [1, 3.5f], [9, 4, 1, 4], [3.5f, 4], [16, 4], [8, 3.5f, 1, 3.5f, 1, 3.5f], [14, 4, 4, 4]];

    public static SKColor Colour(int place) => place == Layer.Ink ? Ink : Colours[place % Colours.Length];

    // The shift gives the ninth curve the first colour with another pattern.
    public static float[] Dash(int place) => Dashes[(place + place / Dashes.Length) % Dashes.Length];
}
