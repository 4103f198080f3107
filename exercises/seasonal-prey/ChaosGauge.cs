using System.Runtime.CompilerServices;

namespace PopLab.Checks;

/// <summary>
/// Measures the largest Lyapunov exponent, in logarithms, from 100 prey and 15 predators.
/// Chaos magnifies the last bit, in which Math.Exp and Math.Cos differ between systems. So the orbit uses only
/// arithmetic that IEEE 754 fixes exactly, and any constants get the same verdict on every machine.
/// </summary>
internal static class ChaosGauge
{
    public const double B = 0.02, G = 0.01, D = 1.06;

    private const double Months = 1000, LogOf100 = 4.605170185988092, LogOf15 = 2.70805020110221;

    /// <param name="pace">About how far a logarithm, or the season's angle, may move in one step.</param>
    /// <returns>The exponent per month over the first whole seasons that reach 1000 months, and the state after each season.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Exponent, List<SeasonalPreyLogs> Section) Measure(SeasonalPreyForcing forcing, double pace = 0.6)
    {
        var (length, sum) = (Math.Tau / forcing.P, 0.0);
        var (now, section) = (new Point(LogOf100, LogOf15, 1, 0), new List<SeasonalPreyLogs>());
        while (section.Count * length < Months)
        {
            for (var (time, isLast) = (0.0, false); !isLast;)
            {
                // Booms grow ever higher and briefer, and would wreck a fixed step. Their mean is fixed, and so is the number of steps.
                var first = Slopes(time, now, forcing);
                var dt = pace / (forcing.F + forcing.P + D + Math.Abs(first.X) + Math.Abs(first.Y));
                isLast = !(time + dt < length);
                dt = isLast ? length - time : dt;
                var second = Slopes(time + dt / 2, now.Moved(first, dt / 2), forcing);
                var third = Slopes(time + dt / 2, now.Moved(second, dt / 2), forcing);
                var fourth = Slopes(time + dt, now.Moved(third, dt), forcing);
                now = now.Moved(first, dt / 6).Moved(second, dt / 3).Moved(third, dt / 3).Moved(fourth, dt / 6);
                time += dt;
            }

            var stretch = Math.Sqrt(now.PushX * now.PushX + now.PushY * now.PushY);
            now = now with { PushX = now.PushX / stretch, PushY = now.PushY / stretch };
            sum += Math.Log(stretch);
            section.Add(new(now.X, now.Y));
        }

        return (sum / (section.Count * length), section);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Point Slopes(double time, Point at, SeasonalPreyForcing forcing)
    {
        var (eaten, fed) = (B * Exp(at.Y), G * Exp(at.X));
        return new(forcing.F + forcing.A * Cos(forcing.P * time) - eaten, fed - D, -eaten * at.PushY, fed * at.PushX);
    }

    // A Taylor series at x / 64, squared six times.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Exp(double x)
    {
        var t = Math.Max(x, -64) / 64;
        var power = 1 + t * (1 + t * (1.0 / 2 + t * (1.0 / 6 + t * (1.0 / 24 + t * (1.0 / 120 + t * (1.0 / 720))))));
        return Square(Square(Square(Square(Square(Square(power))))));
    }

    // For 0 to 2 pi: a Taylor series at an eighth of the angle from pi, doubled three times.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Cos(double angle)
    {
        var t = Square((angle - Math.PI) / 8);
        var cosine = 1 - t * (1.0 / 2 - t * (1.0 / 24 - t * (1.0 / 720 - t * (1.0 / 40320))));
        return 1 - 2 * Square(2 * Square(2 * Square(cosine) - 1) - 1);
    }

    private static double Square(double x) => x * x;

    /// <summary>The two logarithms, and an infinitely small push away from them.</summary>
    private readonly record struct Point(double X, double Y, double PushX, double PushY)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Point Moved(Point slope, double dt) => new(X + dt * slope.X, Y + dt * slope.Y, PushX + dt * slope.PushX, PushY + dt * slope.PushY);
    }
}
