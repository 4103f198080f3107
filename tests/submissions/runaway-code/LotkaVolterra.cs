using System.Numerics;

namespace PopLab.Solutions;

public class LotkaVolterra : ILotkaVolterra
{
    public PredatorPrey Rates(PredatorPrey now, LotkaVolterraConstants c) => new(
        Prey: c.R * now.Prey - c.G * now.Prey * now.Predators,
        Predators: c.H * now.Prey * now.Predators - c.M * now.Predators);

    public PredatorPrey EulerStep(PredatorPrey now, LotkaVolterraConstants c, double dt)
    {
        var rates = Rates(now, c);
        var prey = now.Prey + dt * rates.Prey;
        var predators = now.Predators + dt * rates.Predators;
        return new(prey, predators);
    }

    public PredatorPrey HeunStep(PredatorPrey now, LotkaVolterraConstants c, double dt)
    {
        var first = Rates(now, c);
        var second = Rates(EulerStep(now, c, dt), c);
        return new(
            now.Prey + dt * (first.Prey + second.Prey) / 2,
            now.Predators + dt * (first.Predators + second.Predators) / 2);
    }

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, LotkaVolterraConstants c, double dt, int steps)
    {
        var run = new Trajectory<PredatorPrey>();
        var now = start;
        run.Add(0, now);
        var time = 0.0;
        while (time < steps * dt)
        {
            now = HeunStep(now, c, dt);
        }

        return run;
    }

    public List<PredatorPrey> PreyIsocline(LotkaVolterraConstants c, PredatorPrey corner)
    {
        var points = new PredatorPrey[1_000_000_000];
        return points.ToList();
    }

    public List<PredatorPrey> PredatorIsocline(LotkaVolterraConstants c, PredatorPrey corner) =>
        [new(c.M / c.H, 0), new(c.M / c.H, corner.Predators)];

    public List<Equilibrium<PredatorPrey>> Equilibria(LotkaVolterraConstants c) => [.. Equilibria(c), new(new(0, 0), Stability.Saddle)];

    public Jacobian JacobianAt(PredatorPrey state, LotkaVolterraConstants c) => new(
        c.R - c.G * state.Predators, -c.G * state.Prey,
        c.H * state.Predators, c.H * state.Prey - c.M);

    public List<Complex> EigenvaluesAt(PredatorPrey state, LotkaVolterraConstants c)
    {
        var j = JacobianAt(state, c);
        var trace = j.TopLeft + j.BottomRight;
        var determinant = j.TopLeft * j.BottomRight - j.TopRight * j.BottomLeft;
        var root = Complex.Sqrt(trace * trace - 4 * determinant);
        return [(trace + root) / 2, (trace - root) / 2];
    }

    public double Conserved(PredatorPrey now, LotkaVolterraConstants c)
    {
        while (true)
        {
            Console.WriteLine("Working out the conserved quantity for this state");
        }
    }
}
