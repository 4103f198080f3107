namespace PopLab.Solutions;

// Limit cycles
// The handout is exercises/limit-cycles/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class LimitCycles : ILimitCycles
{
    // The growth per head of both populations at the state now.
    public KolmogorovGrowth PerHead(PredatorPrey now, LimitCycleConstants c)
    {
        throw new NotImplementedException();
    }

    // How fast each whole population changes.
    public PredatorPrey Rates(PredatorPrey now, LimitCycleConstants c)
    {
        throw new NotImplementedException();
    }

    // A run with the fourth-order Runge-Kutta method, for which integrator has the loop ready.
    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, LimitCycleConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // What one more of the prey, and one more predator, do to the growth per head of model at state.
    public KolmogorovSigns SignsAt(PredatorPrey state, KolmogorovModel model)
    {
        throw new NotImplementedException();
    }

    // Whether signs that were taken among many prey meet all four of Kolmogorov's conditions.
    public bool MeetsConditions(KolmogorovSigns signs)
    {
        throw new NotImplementedException();
    }

    // Fifty or more evenly spaced points, in order from no prey to K prey, along the curve on which F is zero.
    public List<PredatorPrey> PreyIsocline(LimitCycleConstants c)
    {
        throw new NotImplementedException();
    }

    // Points along the line on which G is zero, across a plot that reaches to corner. Two are enough.
    public List<PredatorPrey> PredatorIsocline(LimitCycleConstants c, PredatorPrey corner)
    {
        throw new NotImplementedException();
    }

    // The largest carrying capacity up to which the equilibrium is stable. It does not depend on c.K.
    public double CriticalCapacity(LimitCycleConstants c)
    {
        throw new NotImplementedException();
    }

    // The equilibrium with both species, and its stability. The constants allow one.
    public Equilibrium<PredatorPrey> InnerEquilibrium(LimitCycleConstants c)
    {
        throw new NotImplementedException();
    }

    // The fewest and the most prey in the rows of run that are later than the time after.
    public LimitCycleRange PreyRange(Trajectory<PredatorPrey> run, double after)
    {
        throw new NotImplementedException();
    }
}
