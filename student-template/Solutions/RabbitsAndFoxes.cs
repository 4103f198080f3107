namespace PopLab.Solutions;

// Rabbits and foxes as stocks and flows
// The handout is exercises/rabbits-and-foxes/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class RabbitsAndFoxes : IRabbitsAndFoxes
{
    // The births and deaths in one step from the state now, all as positive numbers.
    public RabbitsAndFoxesFlows Flows(PredatorPrey now, RabbitsAndFoxesConstants c)
    {
        throw new NotImplementedException();
    }

    // A run of the difference equations: the start at time 0, then row n at time n.
    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, RabbitsAndFoxesConstants c, int steps)
    {
        throw new NotImplementedException();
    }

    // The same model as stocks, flows, converters and connectors, with the names that the handout gives.
    public StockAndFlowModel Build(PredatorPrey start, RabbitsAndFoxesConstants c)
    {
        throw new NotImplementedException();
    }

    // Every state that a step leaves unchanged, each with its stability, in any order.
    public List<Equilibrium<PredatorPrey>> Equilibria(RabbitsAndFoxesConstants c)
    {
        throw new NotImplementedException();
    }

    // The modulus of the eigenvalues of one step, at the equilibrium with both species.
    public double SpiralFactor(RabbitsAndFoxesConstants c)
    {
        throw new NotImplementedException();
    }
}
