// Model-written, from the handout alone.
using System.Numerics;

namespace PopLab.Solutions;

public class LotkaVolterra : ILotkaVolterra
{
    public PredatorPrey Rates(PredatorPrey now, LotkaVolterraConstants c) =>
        new(c.G * now.Prey * (c.R / c.G - now.Predators), c.H * now.Predators * (now.Prey - c.M / c.H));

    public PredatorPrey EulerStep(PredatorPrey now, LotkaVolterraConstants c, double dt)
    {
        var (n, p) = now;
        return new(n * (1 + dt * (c.R - c.G * p)), p * (1 + dt * (c.H * n - c.M)));
    }

    // Heun's step is half-way between the start and two Euler steps on.
    public PredatorPrey HeunStep(PredatorPrey now, LotkaVolterraConstants c, double dt)
    {
        var (n, p) = EulerStep(EulerStep(now, c, dt), c, dt);
        return new((now.Prey + n) / 2, (now.Predators + p) / 2);
    }

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, LotkaVolterraConstants c, double dt, int steps)
    {
        var run = new Trajectory<PredatorPrey>();
        _ = Enumerable.Range(0, steps + 1).Aggregate((Time: 0.0, State: start), (row, _) =>
        {
            run.Add(row.Time, row.State);
            return (row.Time + dt, HeunStep(row.State, c, dt));
        });
        return run;
    }

    public List<PredatorPrey> PreyIsocline(LotkaVolterraConstants c, PredatorPrey corner) =>
        Enumerable.Range(0, 8).Reverse().Select(i => new PredatorPrey(corner.Prey / 7 * i, c.R / c.G)).ToList();

    public List<PredatorPrey> PredatorIsocline(LotkaVolterraConstants c, PredatorPrey corner) =>
        Enumerable.Range(0, 12).Select(i => new PredatorPrey(c.M / c.H, corner.Predators * Math.Pow(i / 11.0, 2))).ToList();

    public List<Equilibrium<PredatorPrey>> Equilibria(LotkaVolterraConstants c) =>
        new PredatorPrey[] { new(c.M / c.H, c.R / c.G), new(0, 0) }
            .Select(s => new Equilibrium<PredatorPrey>(s, EigenvaluesAt(s, c).Any(z => z.Imaginary != 0) ? Stability.Centre : Stability.Saddle))
            .ToList();

    public Jacobian JacobianAt(PredatorPrey state, LotkaVolterraConstants c)
    {
        var (nn, np, pn, pp) = Slopes(state, c);
        return new Jacobian(nn, np, pn, pp);
    }

    public List<Complex> EigenvaluesAt(PredatorPrey state, LotkaVolterraConstants c)
    {
        var (nn, np, pn, pp) = Slopes(state, c);
        var spread = Complex.Sqrt(Math.Pow((nn - pp) / 2, 2) + np * pn);
        return new[] { -1.0, 1.0 }.Select(sign => (nn + pp) / 2 + sign * spread).ToList();
    }

    public double Conserved(PredatorPrey now, LotkaVolterraConstants c) =>
        new[] { (Size: now.Predators, Slope: c.G, Power: c.R), (Size: now.Prey, Slope: c.H, Power: c.M) }
            .Sum(term => term.Slope * term.Size - Math.Log(Math.Pow(term.Size, term.Power)));

    private static (double, double, double, double) Slopes(PredatorPrey s, LotkaVolterraConstants c) =>
        (c.G * (c.R / c.G - s.Predators), -s.Prey * c.G, s.Predators * c.H, c.H * (s.Prey - c.M / c.H));
}
