namespace PopLab;

/// <summary>Concentrations in E + S ⇌ ES → E + P, or their rates of change.</summary>
public sealed record SimpleReactants(double S, double E, double ES, double P);

/// <summary>The constants of E + S ⇌ ES → E + P: binding, letting go, and making the product.</summary>
public sealed record SimpleRateConstants(double K1, double K2, double K3);

/// <summary>Concentrations in the ordered mechanism, or their rates of change.</summary>
public sealed record OrderedReactants(double S, double B, double E, double ES, double ESB, double EQ, double P, double Q);

/// <summary>Concentrations in the ping-pong mechanism, or their rates of change.</summary>
public sealed record PingPongReactants(double S, double B, double E, double ES, double F, double FB, double P, double Q);

/// <summary>The constants of four reversible steps. Odd ones drive a step forward, even ones backward.</summary>
public sealed record RateConstants(double K1, double K2, double K3, double K4, double K5, double K6, double K7, double K8);

/// <summary>What no reaction changes: the enzyme in all its forms, and each substrate whether free, bound or made into its product.</summary>
public sealed record EnzymeTotals(double Enzyme, double S, double B);

/// <summary>Enzymes with one and with two substrates, by the law of mass action.</summary>
public interface IEnzymeKinetics
{
    /// <summary>How fast each concentration changes in E + S ⇌ ES → E + P.</summary>
    SimpleReactants SimpleRates(SimpleReactants now, SimpleRateConstants k);

    /// <summary>Michaelis and Menten's estimate of P' when the free substrate is <paramref name="s"/>.</summary>
    double MichaelisMentenRate(double s, double totalEnzyme, SimpleRateConstants k);

    /// <summary>How fast each concentration changes in the ordered mechanism.</summary>
    OrderedReactants OrderedRates(OrderedReactants now, RateConstants k);

    /// <summary>A run of the ordered mechanism with Euler's method, for which <paramref name="integrator"/> has the loop ready.</summary>
    Trajectory<OrderedReactants> SimulateOrdered(OrderedReactants start, RateConstants k, double dt, int steps, IIntegrator integrator);

    /// <summary>The three sums that the ordered mechanism conserves.</summary>
    EnzymeTotals OrderedTotals(OrderedReactants now);

    /// <summary>How fast each concentration changes in the ping-pong mechanism.</summary>
    PingPongReactants PingPongRates(PingPongReactants now, RateConstants k);

    /// <summary>A run of the ping-pong mechanism with Euler's method.</summary>
    Trajectory<PingPongReactants> SimulatePingPong(PingPongReactants start, RateConstants k, double dt, int steps, IIntegrator integrator);

    /// <summary>The three sums that the ping-pong mechanism conserves.</summary>
    EnzymeTotals PingPongTotals(PingPongReactants now);
}
