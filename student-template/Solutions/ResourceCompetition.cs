namespace PopLab.Solutions;

// Plants that compete for nutrients
// The handout is exercises/resource-competition/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class ResourceCompetition : IResourceCompetition
{
    // The handout's phi: the share of their top births and use that the plants reach in this soil.
    public double Sufficiency(ResourcePlot now, ResourceConstants c)
    {
        throw new NotImplementedException();
    }

    // How fast the plants and the nutrients change at the state now.
    public ResourcePlot Rates(ResourcePlot now, ResourceConstants c)
    {
        throw new NotImplementedException();
    }

    // A run with the fourth-order Runge-Kutta method, for which integrator has the loop ready.
    public Trajectory<ResourcePlot> Simulate(ResourcePlot start, ResourceConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The sufficiency at which this plant's births just make up for its deaths.
    public double BreakEven(ResourcePlant plant)
    {
        throw new NotImplementedException();
    }

    // Which kind of plant is left in the end.
    public ResourceRival Winner(ResourceConstants c)
    {
        throw new NotImplementedException();
    }

    // What becomes of the winner and the two nutrients in the long run.
    public ResourceOutlook LongRun(ResourceConstants c)
    {
        throw new NotImplementedException();
    }

    // Quiz: whether, with the classic constants, there is a state at which all four rates are zero.
    public bool ClassicHasEquilibrium => throw new NotImplementedException();

    // Quiz: the renewal of nitrogen at which A alone uses up both nutrients as fast as they come, all else
    // being classic.
    public double BalancedNitrogenRenewal => throw new NotImplementedException();
}
