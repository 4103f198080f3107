namespace PopLab.Checks;

internal sealed class IntegratorsHiddenChecks : HiddenChecks<IIntegrators>
{
    public IntegratorsHiddenChecks()
    {
        Check("hidden-steps", "The steps are right for an unseen system", points: 3, model =>
            [.. IntegratorsChecks.Methods(model).Select(method => Observe.Value(method.Name, method.Step(Chain, 1.7, [0.9, 2.3, -1.1], 0.17)))])
            .After("euler-step", "heun-step", "rk4-step");

        Check("hidden-runs", "Runs and orders are right for unseen inputs", points: 3, model =>
        [
            .. IntegratorsChecks.Methods(model).Select(method => Observe.Run(method.Name, model.Run(method.Step, Chain, [0.4, 1.6, 0.8], dt: 0.07, steps: 23))),
            Observe.Value("ObservedOrder", model.ObservedOrder(0.0047, 0.00083)),
        ]).After("run", "three-methods", "observed-order");
    }

    private static double[] Chain(double time, double[] y) => [Math.Sin(time) - y[0] * y[1], y[0] - time * y[2], y[1] * y[1] / (1 + time) - y[2]];
}
