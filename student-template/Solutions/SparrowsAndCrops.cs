namespace PopLab.Solutions;

// Sparrows and crops
// The handout is exercises/sparrows-and-crops/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class SparrowsAndCrops : ISparrowsAndCrops
{
    // How fast the crop, the insects and the sparrows change at this time and state.
    public SparrowField Rates(double time, SparrowField now, SparrowConstants c, SparrowCull cull)
    {
        throw new NotImplementedException();
    }

    // A run with Heun's method, for which integrator has the loop ready.
    public Trajectory<SparrowField> Simulate(SparrowField start, SparrowConstants c, SparrowCull cull, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The state at which crop and insects settle while the number of sparrows is held fixed.
    public SparrowField SteadyState(double sparrows, SparrowConstants c)
    {
        throw new NotImplementedException();
    }

    // What the crop gains and loses between the steady state with L sparrows and the one with none.
    public SparrowBalance Balance(SparrowConstants c)
    {
        throw new NotImplementedException();
    }
}
