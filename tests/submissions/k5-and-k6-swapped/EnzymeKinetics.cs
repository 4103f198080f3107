namespace PopLab.Solutions;

public class EnzymeKinetics : IEnzymeKinetics
{
    public SimpleReactants SimpleRates(SimpleReactants now, SimpleRateConstants k)
    {
        var binding = k.K1 * now.E * now.S - k.K2 * now.ES;
        var making = k.K3 * now.ES;
        return new(S: -binding, E: making - binding, ES: binding - making, P: making);
    }

    public double MichaelisMentenRate(double s, double totalEnzyme, SimpleRateConstants k) =>
        k.K3 * totalEnzyme * s / ((k.K2 + k.K3) / k.K1 + s);

    public OrderedReactants OrderedRates(OrderedReactants now, RateConstants k)
    {
        var v1 = k.K1 * now.E * now.S - k.K2 * now.ES;
        var v2 = k.K3 * now.ES * now.B - k.K4 * now.ESB;
        var v3 = now.ESB * k.K6 - now.P * now.EQ * k.K5;
        var v4 = k.K7 * now.EQ - k.K8 * now.E * now.Q;
        return new(S: -v1, B: -v2, E: v4 - v1, ES: v1 - v2, ESB: v2 - v3, EQ: v3 - v4, P: v3, Q: v4);
    }

    public Trajectory<OrderedReactants> SimulateOrdered(OrderedReactants start, RateConstants k, double dt, int steps, IIntegrator integrator) =>
        integrator.Euler(now => OrderedRates(now, k), start, dt, steps);

    public EnzymeTotals OrderedTotals(OrderedReactants now) => new(
        Enzyme: now.E + now.ES + now.ESB + now.EQ,
        S: now.S + now.ES + now.ESB + now.P,
        B: now.B + now.ESB + now.EQ + now.Q);

    public PingPongReactants PingPongRates(PingPongReactants now, RateConstants k)
    {
        var v1 = k.K1 * now.E * now.S - k.K2 * now.ES;
        var v2 = k.K3 * now.ES - k.K4 * now.F * now.P;
        var v3 = k.K5 * now.F * now.B - k.K6 * now.FB;
        var v4 = k.K7 * now.FB - k.K8 * now.E * now.Q;
        return new(S: -v1, B: -v3, E: v4 - v1, ES: v1 - v2, F: v2 - v3, FB: v3 - v4, P: v2, Q: v4);
    }

    public Trajectory<PingPongReactants> SimulatePingPong(PingPongReactants start, RateConstants k, double dt, int steps, IIntegrator integrator) =>
        integrator.Euler(now => PingPongRates(now, k), start, dt, steps);

    public EnzymeTotals PingPongTotals(PingPongReactants now) => new(
        Enzyme: now.E + now.ES + now.F + now.FB,
        S: now.S + now.ES + now.P,
        B: now.B + now.FB + now.Q);
}
