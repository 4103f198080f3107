namespace PopLab.Checks;

internal sealed class EnzymeKineticsHiddenChecks : HiddenChecks<IEnzymeKinetics>
{
    private static readonly SimpleRateConstants Simple = new(K1: 0.13, K2: 0.29, K3: 1.7);
    private static readonly RateConstants Constants = new(0.031, 0.19, 0.047, 0.083, 0.061, 0.027, 0.53, 0.0071);
    private static readonly OrderedReactants Ordered = new(23, 37, 4.1, 1.3, 2.9, 0.7, 5.3, 8.9);
    private static readonly PingPongReactants PingPong = new(23, 37, 4.1, 1.3, 2.9, 0.7, 5.3, 8.9);

    public EnzymeKineticsHiddenChecks()
    {
        Check("hidden-simple", "The warm-up is right for unseen constants", points: 2, model =>
        [
            Observe.Value("SimpleRates", model.SimpleRates(new(S: 17, E: 1.9, ES: 0.6, P: 4), Simple)),
            Observe.Value("MichaelisMentenRate", model.MichaelisMentenRate(s: 17, totalEnzyme: 2.5, Simple)),
        ]).After("simple-rates", "michaelis-menten");

        Check("hidden-ordered", "The ordered mechanism is right for unseen constants", points: 3, model =>
        [
            Observe.Value("Rates and totals", (model.OrderedRates(Ordered, Constants), model.OrderedTotals(Ordered))),
            Observe.Run("Simulate", model.SimulateOrdered(Ordered, Constants, dt: 0.15, steps: 12, Integrator)),
        ]).After("ordered-rates", "ordered-classic", "ordered-distinct", "ordered-totals");

        Check("hidden-ping-pong", "The ping-pong mechanism is right for unseen constants", points: 3, model =>
        [
            Observe.Value("Rates and totals", (model.PingPongRates(PingPong, Constants), model.PingPongTotals(PingPong))),
            Observe.Run("Simulate", model.SimulatePingPong(PingPong, Constants, dt: 0.15, steps: 12, Integrator)),
        ]).After("ping-pong-rates", "ping-pong-classic", "ping-pong-distinct", "ping-pong-totals");
    }
}
