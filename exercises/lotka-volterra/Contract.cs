using System.Numerics;

namespace PopLab;

/// <summary>The constants of N' = rN - gNP and P' = hNP - mP.</summary>
/// <param name="R">The prey's growth per head when there are no predators.</param>
/// <param name="G">Prey lost per prey and per predator.</param>
/// <param name="M">The predators' deaths per head.</param>
/// <param name="H">Predators born per prey and per predator.</param>
public sealed record LotkaVolterraConstants(double R, double G, double M, double H);

/// <summary>Lotka and Volterra's predator and prey.</summary>
public interface ILotkaVolterra
{
    /// <summary>How fast each population changes at the state <paramref name="now"/>.</summary>
    PredatorPrey Rates(PredatorPrey now, LotkaVolterraConstants c);

    /// <summary>The state after one step of Euler's method.</summary>
    PredatorPrey EulerStep(PredatorPrey now, LotkaVolterraConstants c, double dt);

    /// <summary>The state after one step of Heun's method.</summary>
    PredatorPrey HeunStep(PredatorPrey now, LotkaVolterraConstants c, double dt);

    /// <summary>A run with Heun's method: the start at time 0, then a row after every step, row i at time i * dt.</summary>
    Trajectory<PredatorPrey> Simulate(PredatorPrey start, LotkaVolterraConstants c, double dt, int steps);

    /// <summary>
    /// Points along the line, other than an axis, on which the prey do not change. The line must cross the whole plot,
    /// which reaches from (0, 0) to <paramref name="corner"/>. Two points are enough for a straight line.
    /// </summary>
    List<PredatorPrey> PreyIsocline(LotkaVolterraConstants c, PredatorPrey corner);

    /// <summary>Points along the line, other than an axis, on which the predators do not change, across the same plot.</summary>
    List<PredatorPrey> PredatorIsocline(LotkaVolterraConstants c, PredatorPrey corner);

    /// <summary>Every state at which neither population changes, each with its stability, in any order.</summary>
    List<Equilibrium<PredatorPrey>> Equilibria(LotkaVolterraConstants c);

    /// <summary>The slopes of the two rates at <paramref name="state"/>: the prey's rate in the top row, slopes with respect to prey on the left.</summary>
    Jacobian JacobianAt(PredatorPrey state, LotkaVolterraConstants c);

    /// <summary>The two eigenvalues of the Jacobian at <paramref name="state"/>, in any order.</summary>
    List<Complex> EigenvaluesAt(PredatorPrey state, LotkaVolterraConstants c);

    /// <summary>The quantity V of the handout, which stays the same along a true orbit.</summary>
    double Conserved(PredatorPrey now, LotkaVolterraConstants c);
}
