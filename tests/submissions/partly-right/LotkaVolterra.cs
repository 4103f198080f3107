// Model-written, with two classic mistakes and three methods still to write.
using System.Numerics;

namespace PopLab.Solutions;

// Lotka and Volterra's predator and prey
// The handout is exercises/lotka-volterra/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class LotkaVolterra : ILotkaVolterra
{
    // How fast each population changes at the state now.
    public PredatorPrey Rates(PredatorPrey now, LotkaVolterraConstants c)
    {
        double prey = c.R * now.Prey - c.G * now.Prey * now.Predators;
        double predators = c.H * now.Prey * now.Predators - c.M * now.Predators;
        return new PredatorPrey(prey, predators);
    }

    // The state after one step of Euler's method.
    public PredatorPrey EulerStep(PredatorPrey now, LotkaVolterraConstants c, double dt)
    {
        double prey = now.Prey;
        double predators = now.Predators;
        prey = prey + dt * (c.R * prey - c.G * prey * predators);
        predators = predators + dt * (c.H * prey * predators - c.M * predators);
        return new PredatorPrey(prey, predators);
    }

    // The state after one step of Heun's method.
    public PredatorPrey HeunStep(PredatorPrey now, LotkaVolterraConstants c, double dt)
    {
        PredatorPrey atStart = Rates(now, c);
        PredatorPrey atEnd = Rates(EulerStep(now, c, dt), c);
        return new PredatorPrey(
            now.Prey + 0.5 * dt * (atStart.Prey + atEnd.Prey),
            now.Predators + 0.5 * dt * (atStart.Predators + atEnd.Predators));
    }

    // A run with Heun's method: the start at time 0, then a row after every step, row i at time i * dt.
    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, LotkaVolterraConstants c, double dt, int steps)
    {
        var run = new Trajectory<PredatorPrey>();
        run.Add(0, start);
        for (int i = 1; i <= steps; i++)
        {
            run.Add(i * dt, HeunStep(run.Last.State, c, dt));
        }

        return run;
    }

    // Points along the line, other than an axis, on which the prey do not change. The line must cross the
    // whole plot, which reaches from (0, 0) to corner. Two points are enough for a straight line.
    public List<PredatorPrey> PreyIsocline(LotkaVolterraConstants c, PredatorPrey corner)
    {
        return [new PredatorPrey(0, c.R / c.G), new PredatorPrey(corner.Prey, c.R / c.G)];
    }

    // Points along the line, other than an axis, on which the predators do not change, across the same plot.
    public List<PredatorPrey> PredatorIsocline(LotkaVolterraConstants c, PredatorPrey corner)
    {
        return [new PredatorPrey(c.M / c.H, 0), new PredatorPrey(c.M / c.H, corner.Predators)];
    }

    // Every state at which neither population changes, each with its stability, in any order.
    public List<Equilibrium<PredatorPrey>> Equilibria(LotkaVolterraConstants c)
    {
        return [new Equilibrium<PredatorPrey>(new PredatorPrey(c.M / c.H, c.R / c.G), Stability.Centre)];
    }

    // The slopes of the two rates at state: the prey's rate in the top row, slopes with respect to prey on the
    // left.
    public Jacobian JacobianAt(PredatorPrey state, LotkaVolterraConstants c)
    {
        throw new NotImplementedException();
    }

    // The two eigenvalues of the Jacobian at state, in any order.
    public List<Complex> EigenvaluesAt(PredatorPrey state, LotkaVolterraConstants c)
    {
        throw new NotImplementedException();
    }

    // The quantity V of the handout, which stays the same along a true orbit.
    public double Conserved(PredatorPrey now, LotkaVolterraConstants c)
    {
        throw new NotImplementedException();
    }
}
