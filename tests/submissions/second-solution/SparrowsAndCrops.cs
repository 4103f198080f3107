// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class SparrowsAndCrops : ISparrowsAndCrops
{
    public SparrowField Rates(double time, SparrowField now, SparrowConstants c, SparrowCull cull)
    {
        double[] f = Rhs(time, new[] { now.Crop, now.Insects, now.Sparrows }, c, cull);
        return new SparrowField(f[0], f[1], f[2]);
    }

    public Trajectory<SparrowField> Simulate(SparrowField start, SparrowConstants c, SparrowCull cull, double dt, int steps, IIntegrator integrator)
    {
        var run = new Trajectory<SparrowField>();
        double[] u = { start.Crop, start.Insects, start.Sparrows };
        double t = 0;
        run.Add(t, start);
        for (int n = 0; n < steps; n++)
        {
            double[] k1 = Rhs(t, u, c, cull), guess = new double[3];
            for (int i = 0; i < 3; i++) guess[i] = u[i] + dt * k1[i];
            t += dt;
            double[] k2 = Rhs(t, guess, c, cull);
            for (int i = 0; i < 3; i++) u[i] = (u[i] + guess[i] + dt * k2[i]) / 2;
            run.Add(t, new SparrowField(u[0], u[1], u[2]));
        }
        return run;
    }

    public SparrowField SteadyState(double sparrows, SparrowConstants c)
    {
        double[,] a = { { c.R / c.K, c.A }, { c.F, 0 } };
        double[] b = { c.R - c.B * sparrows, c.M + c.P * sparrows };
        double det = a[0, 0] * a[1, 1] - a[0, 1] * a[1, 0];
        double crop = (b[0] * a[1, 1] - a[0, 1] * b[1]) / det, insects = (a[0, 0] * b[1] - b[0] * a[1, 0]) / det;
        return insects > 0 ? new SparrowField(crop, insects, sparrows) : new SparrowField(b[0] / a[0, 0], 0, sparrows);
    }

    public SparrowBalance Balance(SparrowConstants c)
    {
        double[] sparrows = { c.L, 0 };
        var losses = new double[2, 2];
        for (int i = 0; i < 2; i++)
        {
            losses[i, 0] = c.B * sparrows[i];
            losses[i, 1] = c.A * SteadyState(sparrows[i], c).Insects;
        }
        return new SparrowBalance(losses[0, 0] - losses[1, 0], losses[1, 1] - losses[0, 1]);
    }

    // u .* (r + A * u)
    static double[] Rhs(double t, double[] u, SparrowConstants c, SparrowCull cull)
    {
        double h = t >= cull.From && t < cull.Until ? cull.Rate : 0;
        double[] f = { c.R, -c.M, c.G - h };
        double[,] a = { { -c.R / c.K, -c.A, -c.B }, { c.F, 0, -c.P }, { 0, 0, -c.G / c.L } };
        for (int i = 0; i < 3; i++)
        {
            for (int j = 0; j < 3; j++) f[i] += a[i, j] * u[j];
            f[i] *= u[i];
        }
        return f;
    }
}
