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
        var states = new List<PredatorPrey> { start };
        foreach (var step in Enumerable.Range(1, steps))
        {
            states = states.Select(state => state).Append(HeunStep(states.Last(), c, dt)).ToList();
            Console.WriteLine($"Step {step}: {states.Last()}");
        }

        var run = new Trajectory<PredatorPrey>();
        for (var i = 0; i < states.Count(); i++)
        {
            run.Add(i * dt, states.ElementAt(i));
        }

        return run;
    }

    public List<PredatorPrey> PreyIsocline(LotkaVolterraConstants c, PredatorPrey corner) =>
        [new(0, c.R / c.G), new(corner.Prey, c.R / c.G)];

    public List<PredatorPrey> PredatorIsocline(LotkaVolterraConstants c, PredatorPrey corner) =>
        [new(c.M / c.H, 0), new(c.M / c.H, corner.Predators)];

    public List<Equilibrium<PredatorPrey>> Equilibria(LotkaVolterraConstants c) =>
    [
        new(new(0, 0), Stability.Saddle),
        new(new(c.M / c.H, c.R / c.G), Stability.Centre),
    ];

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

    public double Conserved(PredatorPrey now, LotkaVolterraConstants c) =>
        c.H * now.Prey - c.M * Math.Log(now.Prey) + c.G * now.Predators - c.R * Math.Log(now.Predators);
}
