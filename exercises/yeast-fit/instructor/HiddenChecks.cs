namespace PopLab.Checks;

internal sealed class YeastFitHiddenChecks : HiddenChecks<IYeastFit>
{
    private static readonly YeastCurve Curve = new(R: 1.13, K: 375, Start: 21);

    // Both sets are made up: logistic curves with a little scatter.
    private static readonly YeastTrial Quick = new("a quick culture",
    [
        new(0, 15), new(0.5, 28), new(1, 46), new(1.5, 83), new(2, 122), new(2.5, 181),
        new(3, 226), new(3.5, 274), new(4, 296), new(5, 329), new(6, 335),
    ], IsStartFree: false, Least: 2.475195);

    private static readonly YeastTrial Slow = new("a slow culture",
    [
        new(3, 66), new(10, 118), new(17, 181), new(24, 310), new(31, 437), new(38, 622),
        new(45, 760), new(52, 905), new(59, 981), new(66, 1058), new(80, 1102),
    ], IsStartFree: true, Least: 7.909484);

    public YeastFitHiddenChecks()
    {
        Check("hidden-curve", "Curves, errors and runs are right for unseen constants", points: 2, model =>
        [
            Observe.Value("Predict", model.Predict(Curve, time: 2.9)),
            Observe.Value("Rmse", model.Rmse(Curve, [.. Quick.Data])),
            Observe.Run("Simulate", model.Simulate(Curve, dt: 0.15, steps: 20, Integrator)),
        ]).After("predict", "rmse", "simulate");

        Quick.Judges(Property("hidden-fit", "Fit works on unseen data", points: 3, Quick.Constants)).After("fit-pearl", "fit-other", "fit-units");
        Slow.Judges(Property("hidden-free-fit", "FitWithFreeStart works on unseen data", points: 2, Slow.Constants))
            .After("free-pearl", "free-pasture");
    }
}
