namespace PopLab.Syllabus.Tests;

public class YeastFitTests
{
    private readonly YeastFit model = new();

    [Fact]
    public void Pearls_yeast_gives_the_known_fit_from_4()
    {
        var fit = model.Fit(YeastData.Pearl);
        (fit, model.Rmse(fit, YeastData.Pearl)).ShouldPrintAs(0.535088m, 265.8068m, 4.0000000m, 1.55259m);
    }

    [Fact]
    public void Pearls_yeast_gives_the_known_fit_with_a_free_start() => model.FitWithFreeStart(YeastData.Pearl).ShouldPrintAs(0.5485m, 264.734m, 3.624m);

    // Certified: r 0.067359200066, K 72.462237576, exponent 2.6180768402, residual sum of squares 8.0565229338.
    [Fact]
    public void The_NIST_fit_is_reproduced_to_six_digits()
    {
        var fit = model.FitWithFreeStart(YeastData.Ratkowsky);
        (fit.R, fit.K, Math.Log(fit.K / fit.Start - 1)).ShouldPrintAs(0.0673592m, 72.4622m, 2.61808m);
        (9 * Math.Pow(model.Rmse(fit, YeastData.Ratkowsky), 2)).ShouldPrintAs(8.0565229338m);
    }

    [Fact]
    public void A_logit_regression_has_the_known_errors() => (LogitError(266), LogitError(270)).ShouldPrintAs(1.624m, 17.2m);

    [Fact]
    public void Heun_with_the_fit_ends_at_the_last_measurement() =>
        model.Simulate(model.Fit(YeastData.Pearl), 0.1, 180, Integrator).Last.ShouldPrintAs(18.0000000m, 265m);

    private double LogitError(double capacity)
    {
        var data = YeastData.Pearl;
        var middle = data.Average(point => point.Time);
        var slope = data.Sum(point => (point.Time - middle) * Math.Log(point.Size / (capacity - point.Size)))
            / data.Sum(point => Math.Pow(point.Time - middle, 2));
        return model.Rmse(new(slope, capacity, 4), data);
    }
}
