using System.Numerics;

namespace PopLab;

/// <summary>The constants of Leslie and Gower's model.</summary>
/// <param name="G">The share of the prey's growth that each predator takes away.</param>
/// <param name="J">How many predators one of the prey can support.</param>
public sealed record LeslieGowerConstants(double R, double K, double G, double S, double J);

/// <summary>The constants of Holling and Tanner's model.</summary>
/// <param name="U">The most that one predator eats, divided by R.</param>
/// <param name="HalfFull">The number of prey at which a predator eats half its most: the handout's small k.</param>
/// <param name="J">How many predators one of the prey can support.</param>
public sealed record HollingTannerConstants(double R, double K, double U, double HalfFull, double S, double J);

/// <summary>Two models of a predator whose carrying capacity is set by its prey.</summary>
public interface IHollingTanner
{
    /// <summary>How fast each population changes in Leslie and Gower's model.</summary>
    PredatorPrey LeslieGowerRates(PredatorPrey now, LeslieGowerConstants c);

    /// <summary>A run of Leslie and Gower's model with Heun's method, for which <paramref name="integrator"/> has the loop ready.</summary>
    Trajectory<PredatorPrey> SimulateLeslieGower(PredatorPrey start, LeslieGowerConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>How fast each population changes in Holling and Tanner's model, which all the members below are about.</summary>
    PredatorPrey Rates(PredatorPrey now, HollingTannerConstants c);

    /// <summary>A run with Heun's method.</summary>
    Trajectory<PredatorPrey> Simulate(PredatorPrey start, HollingTannerConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>Fifty or more evenly spaced points, in order from no prey to K prey, along the curve on which the prey do not change.</summary>
    List<PredatorPrey> PreyIsocline(HollingTannerConstants c);

    /// <summary>Points along the sloping line on which the predators do not change, from no prey to K prey. Two are enough.</summary>
    List<PredatorPrey> PredatorIsocline(HollingTannerConstants c);

    /// <summary>The slopes of the two rates at <paramref name="state"/>: the prey's rate in the top row, slopes with respect to prey on the left.</summary>
    Jacobian JacobianAt(PredatorPrey state, HollingTannerConstants c);

    /// <summary>The equilibrium with both species, and its stability.</summary>
    Equilibrium<PredatorPrey> InnerEquilibrium(HollingTannerConstants c);

    /// <summary>The two eigenvalues of the Jacobian at that equilibrium, in any order.</summary>
    List<Complex> InnerEigenvalues(HollingTannerConstants c);
}
