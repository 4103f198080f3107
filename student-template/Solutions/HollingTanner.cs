using System.Numerics;

namespace PopLab.Solutions;

// Leslie, Gower, Holling and Tanner
// The handout is exercises/holling-tanner/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class HollingTanner : IHollingTanner
{
    // How fast each population changes in Leslie and Gower's model.
    public PredatorPrey LeslieGowerRates(PredatorPrey now, LeslieGowerConstants c)
    {
        throw new NotImplementedException();
    }

    // A run of Leslie and Gower's model with Heun's method, for which integrator has the loop ready.
    public Trajectory<PredatorPrey> SimulateLeslieGower(PredatorPrey start, LeslieGowerConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // How fast each population changes in Holling and Tanner's model, which all the members below are about.
    public PredatorPrey Rates(PredatorPrey now, HollingTannerConstants c)
    {
        throw new NotImplementedException();
    }

    // A run with Heun's method.
    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, HollingTannerConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // Fifty or more evenly spaced points, in order from no prey to K prey, along the curve on which the prey
    // do not change.
    public List<PredatorPrey> PreyIsocline(HollingTannerConstants c)
    {
        throw new NotImplementedException();
    }

    // Points along the sloping line on which the predators do not change, from no prey to K prey. Two are
    // enough.
    public List<PredatorPrey> PredatorIsocline(HollingTannerConstants c)
    {
        throw new NotImplementedException();
    }

    // The slopes of the two rates at state: the prey's rate in the top row, slopes with respect to prey on the
    // left.
    public Jacobian JacobianAt(PredatorPrey state, HollingTannerConstants c)
    {
        throw new NotImplementedException();
    }

    // The equilibrium with both species, and its stability.
    public Equilibrium<PredatorPrey> InnerEquilibrium(HollingTannerConstants c)
    {
        throw new NotImplementedException();
    }

    // The two eigenvalues of the Jacobian at that equilibrium, in any order.
    public List<Complex> InnerEigenvalues(HollingTannerConstants c)
    {
        throw new NotImplementedException();
    }
}
