namespace PopLab.Solutions;

// Fitting a curve to yeast
// The handout is exercises/yeast-fit/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class YeastFit : IYeastFit
{
    // The exact size that the curve gives at this time.
    public double Predict(YeastCurve curve, double time)
    {
        throw new NotImplementedException();
    }

    // The root mean square error: how far the curve typically is from the measurements.
    public double Rmse(YeastCurve curve, List<YeastMeasurement> data)
    {
        throw new NotImplementedException();
    }

    // A run of the logistic equation with Heun's method, from the curve's start and with its r and K.
    public Trajectory<double> Simulate(YeastCurve curve, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // A curve that fits well, by any method. Its start is the first measurement, which is at time 0: only r
    // and K are sought.
    public YeastCurve Fit(List<YeastMeasurement> data)
    {
        throw new NotImplementedException();
    }

    // A curve that fits well when its start is sought too. The first measurement may be later than time 0.
    public YeastCurve FitWithFreeStart(List<YeastMeasurement> data)
    {
        throw new NotImplementedException();
    }
}
