namespace PopLab.Solutions;

// Whitetip and blacktip sharks
// The handout is exercises/sharks/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class Sharks : ISharks
{
    // Births per month of each species, when nothing limits them.
    public SharkCounts Births(SharkCounts now, SharkConstants c)
    {
        throw new NotImplementedException();
    }

    // Deaths per month of each species, as positive numbers.
    public SharkCounts Deaths(SharkCounts now, SharkConstants c)
    {
        throw new NotImplementedException();
    }

    // A run of births minus deaths with Euler's method.
    public Trajectory<SharkCounts> Simulate(SharkCounts start, SharkConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // Every equilibrium of the model without capacities, each with its stability, in any order.
    public List<Equilibrium<SharkCounts>> Equilibria(SharkConstants c)
    {
        throw new NotImplementedException();
    }

    // Births per month of each species, when each has a carrying capacity.
    public SharkCounts LimitedBirths(SharkCounts now, SharkConstants c, SharkCounts capacity)
    {
        throw new NotImplementedException();
    }

    // A run of limited births minus deaths with Euler's method.
    public Trajectory<SharkCounts> SimulateLimited(SharkCounts start, SharkConstants c, SharkCounts capacity, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // Every equilibrium of the model with capacities that has no negative population, each with its stability,
    // in any order.
    public List<Equilibrium<SharkCounts>> LimitedEquilibria(SharkConstants c, SharkCounts capacity)
    {
        throw new NotImplementedException();
    }

    // Six positive values of your own choice with which the model without capacities has this ending.
    public SharkScenario ScenarioFor(SharkEnding ending)
    {
        throw new NotImplementedException();
    }

    // Quiz: starts and birth fractions are equal, and the blacktips have the larger death constant. How does
    // it end?
    public SharkEnding WithLargerBlacktipDeaths => throw new NotImplementedException();

    // Quiz: how does a constant on a product of two populations usually compare with one on a single
    // population?
    public SharkConstantSize ConstantOnAProduct => throw new NotImplementedException();
}
