namespace PopLab.Solutions;

// Birds at a feeder
// The handout is exercises/feeder-birds/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class FeederBirds : IFeederBirds
{
    // The share of its feeding time, from 0 to 1, for which one titmouse and one other bird have a perch.
    public FeederFlock PerchShares(FeederFlock now, FeederConstants c)
    {
        throw new NotImplementedException();
    }

    // How fast each population changes at the state now.
    public FeederFlock Rates(FeederFlock now, FeederConstants c)
    {
        throw new NotImplementedException();
    }

    // A run with Heun's method, for which integrator has the loop ready.
    public Trajectory<FeederFlock> Simulate(FeederFlock start, FeederConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The populations at which a run with both kinds of bird ends up. Neither is negative.
    public FeederFlock SteadyState(FeederConstants c)
    {
        throw new NotImplementedException();
    }

    // The displacement below which the other birds persist. It does not depend on c.Displacement.
    public double CriticalDisplacement(FeederConstants c)
    {
        throw new NotImplementedException();
    }

    // Quiz: what more perches do to the steady number of other birds, where they persist.
    public Trend OthersWithMorePerches => throw new NotImplementedException();

    // Quiz: what more perches do to the critical displacement.
    public Trend CriticalDisplacementWithMorePerches => throw new NotImplementedException();

    // Quiz: what more titmouse births do to the critical displacement.
    public Trend CriticalDisplacementWithMoreTitmouseBirths => throw new NotImplementedException();
}
