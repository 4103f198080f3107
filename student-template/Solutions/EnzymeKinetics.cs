namespace PopLab.Solutions;

// Enzyme kinetics
// The handout is exercises/enzyme-kinetics/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class EnzymeKinetics : IEnzymeKinetics
{
    // How fast each concentration changes in E + S ⇌ ES → E + P.
    public SimpleReactants SimpleRates(SimpleReactants now, SimpleRateConstants k)
    {
        throw new NotImplementedException();
    }

    // Michaelis and Menten's estimate of P' when the free substrate is s.
    public double MichaelisMentenRate(double s, double totalEnzyme, SimpleRateConstants k)
    {
        throw new NotImplementedException();
    }

    // How fast each concentration changes in the ordered mechanism.
    public OrderedReactants OrderedRates(OrderedReactants now, RateConstants k)
    {
        throw new NotImplementedException();
    }

    // A run of the ordered mechanism with Euler's method, for which integrator has the loop ready.
    public Trajectory<OrderedReactants> SimulateOrdered(OrderedReactants start, RateConstants k, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The three sums that the ordered mechanism conserves.
    public EnzymeTotals OrderedTotals(OrderedReactants now)
    {
        throw new NotImplementedException();
    }

    // How fast each concentration changes in the ping-pong mechanism.
    public PingPongReactants PingPongRates(PingPongReactants now, RateConstants k)
    {
        throw new NotImplementedException();
    }

    // A run of the ping-pong mechanism with Euler's method.
    public Trajectory<PingPongReactants> SimulatePingPong(PingPongReactants start, RateConstants k, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The three sums that the ping-pong mechanism conserves.
    public EnzymeTotals PingPongTotals(PingPongReactants now)
    {
        throw new NotImplementedException();
    }
}
