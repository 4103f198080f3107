using System.Globalization;

namespace PopLab.Reports;

/// <summary>A few round ticks. ScottPlot's own are too dense for a phone, and know no log axis.</summary>
internal static class Ticks
{
    /// <param name="room">How many labels of a few digits fit.</param>
    public static (double Position, string Label)[] For(Axis axis, Scale scale, int room)
    {
        if (axis.Categories.Count > 0)
        {
            var every = 1 + axis.Categories.Count * (axis.Categories.Max(name => name.Length) + 1) / 50;
            return [.. axis.Categories.Select((name, i) => ((double)i, name)).Where((_, i) => i % every == 0)];
        }

        if (!scale.IsLog)
        {
            return Linear(scale.Min, scale.Max, room);
        }

        return scale.Span >= 2
            ? [.. Multiples(scale.Min, scale.Max, Math.Max(1, Step(scale.Span, room)))
                .Select(power => (power, Label(Math.Pow(10, power), Math.Pow(10, power))))]
            : scale.Span >= 0.9 ? OneTwoFive(scale)
            : [.. Linear(Math.Pow(10, scale.Min), Math.Pow(10, scale.Max), room).Select(tick => (Math.Log10(tick.Position), tick.Label))];
    }

    private static (double Position, string Label)[] Linear(double min, double max, int room)
    {
        var step = Step(max - min, room);
        var size = Math.Max(Math.Abs(min), Math.Abs(max));
        (double Position, string Label)[] ticks = [.. Multiples(min, max, step).Select(value => (value, Label(value, size)))];
        return room > 4 && ticks.Any(tick => tick.Label.Length > 6) ? Linear(min, max, 4) : ticks;
    }

    private static (double, string)[] OneTwoFive(Scale scale) =>
    [
        .. from power in Multiples(scale.Min - 1, scale.Max, 1)
           from digit in Enumerable.Range(0, 3).Select(i => i * i + 1)
           let value = digit * Math.Pow(10, power)
           where scale.Share(value) is >= 0 and <= 1
           select (Math.Log10(value), Label(value, value)),
    ];

    private static double Step(double span, int room)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(span / room)));
        return power * (span / room / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    private static IEnumerable<double> Multiples(double min, double max, double step) =>
        Enumerable.Range(0, 50).Select(i => (Math.Ceiling(min / step) + i) * step + 0.0).TakeWhile(value => value <= max);

    private static string Label(double value, double size) =>
        (value == 0 ? "0" : value.ToString(size is >= 1e-3 and < 1e6 ? "0.############" : "0.##########e0", CultureInfo.InvariantCulture))
            .Replace('-', '−');
}
