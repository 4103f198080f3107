// Model-written, from the handout alone.
using System.Numerics;

namespace PopLab.Solutions;

public class HollingTanner : IHollingTanner
{
    public PredatorPrey LeslieGowerRates(PredatorPrey now, LeslieGowerConstants c)
    {
        double n = now.Prey, p = now.Predators;
        return new PredatorPrey(c.R * n * (c.K - n - c.G * c.K * p) / c.K, c.S * p * (c.J * n - p) / (c.J * n));
    }

    public Trajectory<PredatorPrey> SimulateLeslieGower(PredatorPrey start, LeslieGowerConstants c, double dt, int steps, IIntegrator integrator)
    {
        return integrator.Heun(now => LeslieGowerRates(now, c), start, dt, steps);
    }

    public PredatorPrey Rates(PredatorPrey now, HollingTannerConstants c)
    {
        double[] f = Rhs(new[] { now.Prey, now.Predators }, c);
        return new PredatorPrey(f[0], f[1]);
    }

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, HollingTannerConstants c, double dt, int steps, IIntegrator integrator)
    {
        var run = new Trajectory<PredatorPrey>();
        double[] u = { start.Prey, start.Predators };
        double t = 0;
        run.Add(t, start);
        for (int n = 1; n <= steps; n++)
        {
            double[] k1 = Rhs(u, c);
            double[] k2 = Rhs(new[] { u[0] + dt * k1[0], u[1] + dt * k1[1] }, c);
            for (int i = 0; i < 2; i++) u[i] += dt / 2 * k1[i] + dt / 2 * k2[i];
            t += dt;
            run.Add(t, new PredatorPrey(u[0], u[1]));
        }
        return run;
    }

    // linspace(0, K, 50)
    public List<PredatorPrey> PreyIsocline(HollingTannerConstants c)
    {
        var points = new List<PredatorPrey>();
        for (int i = 0; i < 50; i++)
        {
            double n = i * (c.K / 49);
            points.Add(new PredatorPrey(n, (-n * n + (c.K - c.HalfFull) * n + c.K * c.HalfFull) / (c.U * c.K)));
        }
        return points;
    }

    public List<PredatorPrey> PredatorIsocline(HollingTannerConstants c)
    {
        var points = new List<PredatorPrey>();
        for (int i = 6; i >= 0; i--) points.Add(new PredatorPrey(i * c.K / 6, i * c.J * c.K / 6));
        return points;
    }

    public Jacobian JacobianAt(PredatorPrey state, HollingTannerConstants c)
    {
        double[,] j = NumJac(new[] { state.Prey, state.Predators }, c);
        return new Jacobian(j[0, 0], j[0, 1], j[1, 0], j[1, 1]);
    }

    public Equilibrium<PredatorPrey> InnerEquilibrium(HollingTannerConstants c)
    {
        double[] u = Crossing(c);
        double[,] j = NumJac(u, c);
        return new Equilibrium<PredatorPrey>(new PredatorPrey(u[0], u[1]), j[0, 0] + j[1, 1] < 0 ? Stability.Stable : Stability.Unstable);
    }

    public List<Complex> InnerEigenvalues(HollingTannerConstants c)
    {
        double[,] j = NumJac(Crossing(c), c);
        double mean = (j[0, 0] + j[1, 1]) / 2, half = (j[0, 0] - j[1, 1]) / 2;
        Complex root = Complex.Sqrt(half * half + j[0, 1] * j[1, 0]);
        return new List<Complex> { mean - root, mean + root };
    }

    static double[] Rhs(double[] u, HollingTannerConstants c)
    {
        double n = u[0], p = u[1];
        return new[]
        {
            c.R * n * ((c.K - n) * (c.HalfFull + n) - c.U * c.K * p) / (c.K * (c.HalfFull + n)),
            c.S * p * (c.J * n - p) / (c.J * n),
        };
    }

    // Bisection along the predators' isocline, stopped at the handout's seven digits.
    static double[] Crossing(HollingTannerConstants c)
    {
        double lo = 0, hi = c.K;
        while (hi - lo > 1e-7 * hi)
        {
            double mid = (lo + hi) / 2;
            if (Rhs(new[] { mid, c.J * mid }, c)[0] > 0) lo = mid;
            else hi = mid;
        }
        return new[] { (lo + hi) / 2, c.J * (lo + hi) / 2 };
    }

    static double[,] NumJac(double[] u, HollingTannerConstants c)
    {
        const double h = 1e-3;
        var j = new double[2, 2];
        for (int col = 0; col < 2; col++)
        {
            double[] up = { u[0], u[1] }, down = { u[0], u[1] };
            up[col] += h;
            down[col] -= h;
            for (int row = 0; row < 2; row++) j[row, col] = (Rhs(up, c)[row] - Rhs(down, c)[row]) / (2 * h);
        }
        return j;
    }
}
