namespace PopLab;

/// <summary>The size of a population, measured at a time.</summary>
public sealed record YeastMeasurement(double Time, double Size);

/// <summary>The three numbers that fix a logistic curve.</summary>
/// <param name="R">Growth per head while the population is small.</param>
/// <param name="K">The carrying capacity.</param>
/// <param name="Start">The size at time 0.</param>
public sealed record YeastCurve(double R, double K, double Start);

/// <summary>Published measurements, for the checks and for your experiments.</summary>
public static class YeastData
{
    /// <summary>A yeast culture, from Pearl (1927). Time is in hours, size in mg of biomass per 100 ml.</summary>
    public static List<YeastMeasurement> Pearl =>
    [
        new(0, 4), new(1, 7), new(2, 12), new(3, 19), new(4, 28), new(5, 48), new(6, 70),
        new(7, 103), new(8, 140), new(9, 176), new(10, 205), new(12, 238), new(14, 256), new(18, 265),
    ];

    /// <summary>The yield of a pasture over its growing time, from Ratkowsky (1983): Rat42 in NIST's Statistical Reference Datasets.</summary>
    public static List<YeastMeasurement> Ratkowsky =>
    [
        new(9, 8.93), new(14, 10.8), new(21, 18.59), new(28, 22.33), new(42, 39.35),
        new(57, 56.11), new(63, 61.73), new(70, 64.62), new(79, 67.08),
    ];
}

/// <summary>Finding the logistic curve that passes closest to measurements.</summary>
public interface IYeastFit
{
    /// <summary>The exact size that the curve gives at this time.</summary>
    double Predict(YeastCurve curve, double time);

    /// <summary>The root mean square error: how far the curve typically is from the measurements.</summary>
    double Rmse(YeastCurve curve, List<YeastMeasurement> data);

    /// <summary>A run of the logistic equation with Heun's method, from the curve's start and with its r and K.</summary>
    Trajectory<double> Simulate(YeastCurve curve, double dt, int steps, IIntegrator integrator);

    /// <summary>A curve that fits well, by any method. Its start is the first measurement, which is at time 0: only r and K are sought.</summary>
    YeastCurve Fit(List<YeastMeasurement> data);

    /// <summary>A curve that fits well when its start is sought too. The first measurement may be later than time 0.</summary>
    YeastCurve FitWithFreeStart(List<YeastMeasurement> data);
}
