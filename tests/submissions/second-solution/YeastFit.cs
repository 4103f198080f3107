// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class YeastFit : IYeastFit
{
    public double Predict(YeastCurve curve, double time)
    {
        double a = curve.K / curve.Start - 1;
        return curve.K / (1 + a * Math.Pow(Math.E, -curve.R * time));
    }

    public double Rmse(YeastCurve curve, List<YeastMeasurement> data)
    {
        double sum = 0;
        for (int i = 0; i < data.Count; i++)
        {
            double miss = Predict(curve, data[i].Time) - data[i].Size;
            sum = sum + Math.Pow(miss, 2);
        }
        return Math.Pow(sum / data.Count, 0.5);
    }

    public Trajectory<double> Simulate(YeastCurve curve, double dt, int steps, IIntegrator integrator)
    {
        return integrator.Heun(n => curve.R * n - curve.R * n * n / curve.K, curve.Start, dt, steps);
    }

    public YeastCurve Fit(List<YeastMeasurement> data)
    {
        return Straighten(data, false);
    }

    public YeastCurve FitWithFreeStart(List<YeastMeasurement> data)
    {
        return Straighten(data, true);
    }

    private YeastCurve Straighten(List<YeastMeasurement> data, bool freeStart)
    {
        double largest = data[data.Count - 1].Size;
        YeastCurve best = new YeastCurve(1, largest, data[0].Size);
        double k = largest * 1.0005;
        while (k < 1.1 * largest)
        {
            double meanT = 0;
            double meanZ = 0;
            double[] z = new double[data.Count];
            for (int i = 0; i < data.Count; i++)
            {
                z[i] = Math.Log(data[i].Size / (k - data[i].Size));
                meanT = meanT + data[i].Time / data.Count;
                meanZ = meanZ + z[i] / data.Count;
            }

            double top = 0;
            double bottom = 0;
            for (int i = 0; i < data.Count; i++)
            {
                top = top + (data[i].Time - meanT) * (z[i] - meanZ);
                bottom = bottom + Math.Pow(data[i].Time - meanT, 2);
            }

            double r = top / bottom;
            double start = data[0].Size;
            if (freeStart)
            {
                double zAtZero = meanZ - r * meanT;
                start = k / (1 + Math.Exp(-zAtZero));
            }

            YeastCurve curve = new YeastCurve(r, k, start);
            if (Rmse(curve, data) < Rmse(best, data))
            {
                best = curve;
            }

            k = k * 1.0005;
        }

        return best;
    }
}
