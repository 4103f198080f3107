namespace PopLab.Solutions;

public class YeastFit : IYeastFit
{
    public double Predict(YeastCurve curve, double time) =>
        curve.Start * curve.K / (curve.Start + (curve.K - curve.Start) * Math.Exp(-curve.R * time));

    public double Rmse(YeastCurve curve, List<YeastMeasurement> data) =>
        Math.Sqrt(data.Sum(point => Math.Pow(point.Size - Predict(curve, point.Time), 2)) / data.Count);

    public Trajectory<double> Simulate(YeastCurve curve, double dt, int steps, IIntegrator integrator) =>
        integrator.Heun(n => curve.R * n * (1 - n / curve.K), curve.Start, dt, steps);

    public YeastCurve Fit(List<YeastMeasurement> data) => Search(data, isStartFree: false);

    public YeastCurve FitWithFreeStart(List<YeastMeasurement> data) => Search(data, isStartFree: true);

    // Walks downhill: moves to the best neighbour while that is better, and otherwise looks closer.
    private YeastCurve Search(List<YeastMeasurement> data, bool isStartFree)
    {
        var best = FirstGuess(data);
        var step = 0.1;
        while (step > 1e-9)
        {
            var next = Neighbours(best, 1 + step, isStartFree).OrderBy(curve => Rmse(curve, data)).First();
            if (Rmse(next, data) < Rmse(best, data))
            {
                best = next;
            }
            else
            {
                step /= 2;
            }
        }

        return best;
    }

    private static YeastCurve FirstGuess(List<YeastMeasurement> data) => new(
        R: Math.Log(data[1].Size / data[0].Size) / (data[1].Time - data[0].Time),
        K: data.Max(point => point.Size),
        Start: data[0].Size);

    // Multiplying keeps every constant positive, and suits any units.
    private static List<YeastCurve> Neighbours(YeastCurve curve, double factor, bool isStartFree)
    {
        List<YeastCurve> neighbours = [];
        foreach (var change in new[] { factor, 1 / factor })
        {
            neighbours.Add(curve with { R = curve.R * change });
            neighbours.Add(curve with { K = curve.K * change });
            if (isStartFree)
            {
                neighbours.Add(curve with { Start = curve.Start * change });
            }
        }

        return neighbours;
    }
}
