using System.Numerics;

namespace PopLab.Solutions;

public class HollingTanner : IHollingTanner
{
    public PredatorPrey LeslieGowerRates(PredatorPrey now, LeslieGowerConstants c) => new(
        Prey: c.R * now.Prey * (1 - now.Prey / c.K - c.G * now.Predators),
        Predators: PredatorRate(now, c.S, c.J));

    public Trajectory<PredatorPrey> SimulateLeslieGower(PredatorPrey start, LeslieGowerConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.Heun(now => LeslieGowerRates(now, c), start, dt, steps);

    public PredatorPrey Rates(PredatorPrey now, HollingTannerConstants c) => new(
        Prey: c.R * now.Prey * (1 - now.Prey / c.K - c.U * now.Predators / (c.HalfFull + now.Prey)),
        Predators: PredatorRate(now, c.S, c.J));

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, HollingTannerConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.Heun(now => Rates(now, c), start, dt, steps);

    public List<PredatorPrey> PreyIsocline(HollingTannerConstants c)
    {
        var points = new List<PredatorPrey>();
        for (var i = 0; i <= 100; i++)
        {
            var prey = c.K * i / 100;
            points.Add(new(prey, (1 - prey / c.K) * (c.HalfFull + prey) / c.U));
        }

        return points;
    }

    public List<PredatorPrey> PredatorIsocline(HollingTannerConstants c) => [new(0, 0), new(c.K, c.J * c.K)];

    public Jacobian JacobianAt(PredatorPrey state, HollingTannerConstants c)
    {
        var (n, p) = state;
        return new(
            TopLeft: c.R * (1 - 2 * n / c.K - c.U * c.HalfFull * p / Math.Pow(c.HalfFull + n, 2)),
            TopRight: -c.R * c.U * n / (c.HalfFull + n),
            BottomLeft: c.S * p * p / (c.J * n * n),
            BottomRight: c.S * (1 - 2 * p / (c.J * n)));
    }

    public Equilibrium<PredatorPrey> InnerEquilibrium(HollingTannerConstants c)
    {
        var j = JacobianAt(Crossing(c), c);
        return new(Crossing(c), j.TopLeft + j.BottomRight < 0 ? Stability.Stable : Stability.Unstable);
    }

    public List<Complex> InnerEigenvalues(HollingTannerConstants c)
    {
        var j = JacobianAt(Crossing(c), c);
        var trace = j.TopLeft + j.BottomRight;
        var determinant = j.TopLeft * j.BottomRight - j.TopRight * j.BottomLeft;
        var root = Complex.Sqrt(trace * trace - 4 * determinant);
        return [(trace + root) / 2, (trace - root) / 2];
    }

    private static double PredatorRate(PredatorPrey now, double s, double j) => s * now.Predators * (1 - now.Predators / (j * now.Prey));

    // The isoclines meet where N² + bN - kK = 0, which has one positive root.
    private static PredatorPrey Crossing(HollingTannerConstants c)
    {
        var b = c.U * c.J * c.K + c.HalfFull - c.K;
        var prey = (-b + Math.Sqrt(b * b + 4 * c.HalfFull * c.K)) / 2;
        return new(prey, c.J * prey);
    }
}
