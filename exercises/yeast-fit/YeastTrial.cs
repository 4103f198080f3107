namespace PopLab.Checks;

/// <summary>Measurements to fit, and the judge of a fit. It works out the error itself, so a student's own Rmse has no say.</summary>
/// <param name="Least">The least-squares RMSE, computed with SciPy.</param>
internal sealed record YeastTrial(string Name, IReadOnlyList<YeastMeasurement> Data, bool IsStartFree, double Least)
{
    private const double Allowance = 1.25;

    public double[] Times => [.. Data.Select(point => point.Time)];

    public double[] Sizes => [.. Data.Select(point => point.Size)];

    private string TableName => $"{(IsStartFree ? "FitWithFreeStart" : "Fit")} to {Name}";

    // The reciprocal of a logistic curve decays towards that of its capacity.
    public static double Height(YeastCurve curve, double time) => 1 / double.Lerp(1 / curve.K, 1 / curve.Start, Math.Exp(-curve.R * time));

    public YeastCurve FitBy(IYeastFit model) => IsStartFree ? model.FitWithFreeStart([.. Data]) : model.Fit([.. Data]);

    public Table Constants(IYeastFit model) => Constants(FitBy(model));

    public Table Constants(YeastCurve curve) => Observe.Value(TableName, curve);

    /// <summary>The student's constants, and their curve if they make one.</summary>
    public Table[] Observed(IYeastFit model)
    {
        var curve = FitBy(model);
        var constants = Constants(curve);
        return IsPositive(curve) ? [constants, Observe.Graph("Fitted curve", "Time", 0, Data[^1].Time, time => Height(curve, time))] : [constants];
    }

    public YeastCurve Fitted(Observation seen) => new(seen[TableName]["R"][0], seen[TableName]["K"][0], seen[TableName]["Start"][0]);

    public Check Judges(Check check) => check
        .Heavy()
        .Requires(seen => IsPositive(Fitted(seen)), seen => $"{Quote(seen)} All three must be positive.")
        .Requires(
            seen => IsStartFree || Math.Abs(Fitted(seen).Start / Data[0].Size - 1) < 1e-6,
            seen => $"{Quote(seen)} In this task the start is not fitted: it is the first measurement, {Data[0].Size}.")
        .Requires(
            seen => Error(seen) <= Allowance * Least,
            seen => $"{Quote(seen)} That curve's RMSE is {Error(seen):G4}. The best possible is {Least:G4}, and up to {Allowance * Least:G4} passes.");

    private static bool IsPositive(YeastCurve curve) => curve is { R: > 0, K: > 0, Start: > 0 };

    private string Quote(Observation seen) => $"{TableName} gives R = {Fitted(seen).R:G5}, K = {Fitted(seen).K:G5}, Start = {Fitted(seen).Start:G5}.";

    private double Error(Observation seen) =>
        Data.Aggregate(0.0, (length, point) => double.Hypot(length, point.Size - Height(Fitted(seen), point.Time))) / Math.Sqrt(Data.Count);
}
