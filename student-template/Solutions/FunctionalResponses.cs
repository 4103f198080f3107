namespace PopLab.Solutions;

// Functional responses
// The handout is exercises/functional-responses/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class FunctionalResponses : IFunctionalResponses
{
    // How fast all the predators together eat prey at the state now.
    public double Eaten(PredatorPrey now, ResponseAttack attack, ResponseConstants c)
    {
        throw new NotImplementedException();
    }

    // The growth per head of this many prey, without predators.
    public double GrowthPerHead(double prey, ResponseGrowth growth, ResponseConstants c)
    {
        throw new NotImplementedException();
    }

    // How fast each population changes with this pair of terms.
    public PredatorPrey Rates(PredatorPrey now, ResponseAttack attack, ResponseGrowth growth, ResponseConstants c)
    {
        throw new NotImplementedException();
    }

    // A run with Heun's method, for which integrator has the loop ready.
    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, ResponseAttack attack, ResponseGrowth growth, ResponseConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The equilibrium with both species. The constants allow one.
    public PredatorPrey InnerEquilibrium(ResponseAttack attack, ResponseGrowth growth, ResponseConstants c)
    {
        throw new NotImplementedException();
    }

    // The slopes of the two rates at state: the prey's rate in the top row, slopes with respect to prey on the
    // left.
    public Jacobian JacobianAt(PredatorPrey state, ResponseAttack attack, ResponseGrowth growth, ResponseConstants c)
    {
        throw new NotImplementedException();
    }

    // What this pair of terms does to small swings around the inner equilibrium.
    public ResponseEffect Effect(ResponseAttack attack, ResponseGrowth growth, ResponseConstants c)
    {
        throw new NotImplementedException();
    }
}
