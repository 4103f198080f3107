// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class LimitCycles : ILimitCycles
{
    public KolmogorovGrowth PerHead(PredatorPrey now, LimitCycleConstants c)
    {
        double x = now.Prey, y = now.Predators;
        return new KolmogorovGrowth(
            (c.R * (c.K - x) * (x + c.D) - c.A * c.K * y) / (c.K * (x + c.D)),
            ((c.B - c.M) * x - c.M * c.D) / (x + c.D));
    }

    public PredatorPrey Rates(PredatorPrey now, LimitCycleConstants c)
    {
        KolmogorovGrowth g = PerHead(now, c);
        return new PredatorPrey(g.F * now.Prey, g.G * now.Predators);
    }

    // Runge-Kutta from its Butcher tableau.
    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, LimitCycleConstants c, double dt, int steps, IIntegrator integrator)
    {
        double[,] a = { { 0, 0, 0 }, { 0.5, 0, 0 }, { 0, 0.5, 0 }, { 0, 0, 1 } };
        double[] b = { 1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6 };
        double[] u = { start.Prey, start.Predators };
        var run = new Trajectory<PredatorPrey>();
        run.Add(0, start);
        for (int n = 1; n <= steps; n++)
        {
            var k = new double[4, 2];
            for (int s = 0; s < 4; s++)
            {
                double[] v = { u[0], u[1] };
                for (int m = 0; m < s; m++)
                    for (int i = 0; i < 2; i++) v[i] += dt * a[s, m] * k[m, i];
                PredatorPrey f = Rates(new PredatorPrey(v[0], v[1]), c);
                k[s, 0] = f.Prey;
                k[s, 1] = f.Predators;
            }
            for (int s = 0; s < 4; s++)
                for (int i = 0; i < 2; i++) u[i] += dt * b[s] * k[s, i];
            run.Add(n * dt, new PredatorPrey(u[0], u[1]));
        }
        return run;
    }

    public KolmogorovSigns SignsAt(PredatorPrey state, KolmogorovModel model)
    {
        double[,] eye = { { 1, 0 }, { 0, 1 } };
        var signs = new Trend[2, 2];
        for (int col = 0; col < 2; col++)
        {
            KolmogorovGrowth before = model(state);
            KolmogorovGrowth after = model(new PredatorPrey(state.Prey + eye[0, col], state.Predators + eye[1, col]));
            double[] change = { after.F - before.F, after.G - before.G };
            for (int row = 0; row < 2; row++)
                signs[row, col] = Math.Abs(change[row]) < 1e-9 ? Trend.StaysTheSame : change[row] > 0 ? Trend.Rises : Trend.Falls;
        }
        return new KolmogorovSigns(signs[0, 0], signs[0, 1], signs[1, 0], signs[1, 1]);
    }

    public bool MeetsConditions(KolmogorovSigns signs)
    {
        bool[] met = { signs.FWithPrey == Trend.Falls, signs.FWithPredators == Trend.Falls, signs.GWithPrey == Trend.Rises, signs.GWithPredators != Trend.Rises };
        for (int i = 0; i < met.Length; i++)
            if (!met[i]) return false;
        return true;
    }

    // linspace(0, K, 50)
    public List<PredatorPrey> PreyIsocline(LimitCycleConstants c)
    {
        var points = new List<PredatorPrey>();
        double x = 0;
        for (int i = 0; i < 50; i++, x += c.K / 49)
            points.Add(new PredatorPrey(x, c.R * (c.K * c.D + (c.K - c.D) * x - x * x) / (c.A * c.K)));
        return points;
    }

    public List<PredatorPrey> PredatorIsocline(LimitCycleConstants c, PredatorPrey corner)
    {
        double x = c.D / (c.B / c.M - 1);
        return new List<PredatorPrey> { new PredatorPrey(x, corner.Predators), new PredatorPrey(x, 0) };
    }

    public double CriticalCapacity(LimitCycleConstants c)
    {
        return c.D * (c.B + c.M) / (c.B - c.M);
    }

    public Equilibrium<PredatorPrey> InnerEquilibrium(LimitCycleConstants c)
    {
        double gap = c.B - c.M;
        double x = c.M * c.D / gap;
        double y = c.R * c.B * c.D * (c.K * gap - c.M * c.D) / (c.A * c.K * gap * gap);
        double trace = (Rates(new PredatorPrey(x + 1e-4, y), c).Prey - Rates(new PredatorPrey(x - 1e-4, y), c).Prey) / 2e-4;
        return new Equilibrium<PredatorPrey>(new PredatorPrey(x, y), trace < 0 ? Stability.Stable : Stability.Unstable);
    }

    public LimitCycleRange PreyRange(Trajectory<PredatorPrey> run, double after)
    {
        var x = new List<double>();
        for (int i = 0; i < run.Count; i++)
            if (run[i].Time > after) x.Add(run[i].State.Prey);
        x.Sort();
        return new LimitCycleRange(x[0], x[x.Count - 1]);
    }
}
