namespace PopLab.Solutions;

// The Allee effect
// The handout is exercises/allee/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class Allee : IAllee
{
    // g(N), the growth per head when the population is n.
    public double RatePerHead(double n, AlleeConstants c)
    {
        throw new NotImplementedException();
    }

    // N', the growth of the whole population.
    public double Rate(double n, AlleeConstants c)
    {
        throw new NotImplementedException();
    }

    // A run with Euler's method, for which integrator has the loop ready.
    public Trajectory<double> Simulate(double start, AlleeConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The a1, a2 and a3 that give the same growth per head.
    public AlleePolynomial ToPolynomial(AlleeConstants c)
    {
        throw new NotImplementedException();
    }

    // The size at which a thriving population settles.
    public double StableSize(AlleeConstants c)
    {
        throw new NotImplementedException();
    }

    // For comparison: the growth per head of a logistic population whose r is r0 and whose K is the stable
    // size.
    public double LogisticPerHead(double n, AlleeConstants c)
    {
        throw new NotImplementedException();
    }

    // Whether these constants give a weak or a strong effect.
    public AlleeEffect Classify(AlleeConstants c)
    {
        throw new NotImplementedException();
    }

    // Every equilibrium that is not negative, each with its stability, in any order.
    public List<Equilibrium<double>> Equilibria(AlleeConstants c)
    {
        throw new NotImplementedException();
    }
}
