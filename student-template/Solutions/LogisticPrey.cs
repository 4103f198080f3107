namespace PopLab.Solutions;

// A predator with logistic prey
// The handout is exercises/logistic-prey/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class LogisticPrey : ILogisticPrey
{
    // How fast each population changes at the state now.
    public PredatorPrey Rates(PredatorPrey now, LogisticPreyConstants c)
    {
        throw new NotImplementedException();
    }

    // A run with Heun's method, for which integrator has the loop ready.
    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, LogisticPreyConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // Points along the line, other than an axis, on which the prey do not change, from one axis to the other.
    // Two are enough.
    public List<PredatorPrey> PreyIsocline(LogisticPreyConstants c)
    {
        throw new NotImplementedException();
    }

    // Points along the line, other than an axis, on which the predators do not change, across a plot that
    // reaches to corner.
    public List<PredatorPrey> PredatorIsocline(LogisticPreyConstants c, PredatorPrey corner)
    {
        throw new NotImplementedException();
    }

    // Every equilibrium without a negative population, each with its stability, in any order.
    public List<Equilibrium<PredatorPrey>> Equilibria(LogisticPreyConstants c)
    {
        throw new NotImplementedException();
    }

    // The trace and the determinant of the Jacobian at the equilibrium with both species. The constants allow
    // one.
    public LogisticPreySlopes InnerSlopes(LogisticPreyConstants c)
    {
        throw new NotImplementedException();
    }

    // How a run with both species ends.
    public LogisticPreyEnding Classify(LogisticPreyConstants c)
    {
        throw new NotImplementedException();
    }

    // This model's constants, from the five of the day-by-day form in the handout.
    public LogisticPreyConstants FromDaily(double r, double k, double b, double s, double killsPerOffspring)
    {
        throw new NotImplementedException();
    }
}
