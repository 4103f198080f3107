namespace PopLab.Solutions;

// Harvesting a fixed quota
// The handout is exercises/harvesting/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class Harvesting : IHarvesting
{
    // N' when the population is n: the plain equation, even at 0.
    public double Rate(double n, HarvestingConstants c)
    {
        throw new NotImplementedException();
    }

    // A run with Euler's method, in which a population that reaches 0 stays there.
    public Trajectory<double> Simulate(double start, HarvestingConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The largest harvest that a population with this r and K can bear for ever.
    public double LargestHarvest(double r, double k)
    {
        throw new NotImplementedException();
    }

    // Every size at which the rate is zero, each with its stability, in any order. The list may be empty.
    public List<Equilibrium<double>> Equilibria(HarvestingConstants c)
    {
        throw new NotImplementedException();
    }

    // The size below which the population is doomed. The harvest is less than the largest sustainable one.
    public double CriticalLimit(HarvestingConstants c)
    {
        throw new NotImplementedException();
    }

    // Whether a population that begins at start lasts for ever. The harvest may be of any size.
    public bool Survives(double start, HarvestingConstants c)
    {
        throw new NotImplementedException();
    }
}
