// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class Competition : ICompetition
{
    // r .* n .* (K - A * n) ./ K
    public Competitors Rates(Competitors now, CompetitionConstants c)
    {
        double[] n = { now.Species1, now.Species2 }, r = { c.R1, c.R2 }, k = { c.K1, c.K2 }, f = new double[2];
        double[,] a = { { 1, c.Alpha }, { c.Beta, 1 } };
        for (int i = 0; i < 2; i++)
        {
            double room = k[i];
            for (int j = 0; j < 2; j++) room -= a[i, j] * n[j];
            f[i] = r[i] * n[i] * room / k[i];
        }
        return new Competitors(f[0], f[1]);
    }

    public Trajectory<Competitors> Simulate(Competitors start, CompetitionConstants c, double dt, int steps, IIntegrator integrator)
    {
        return integrator.Euler(now => Rates(now, c), start, dt, steps);
    }

    public Intercepts Species1Intercepts(CompetitionConstants c) => new Intercepts(c.K1, c.K1 / c.Alpha);

    public Intercepts Species2Intercepts(CompetitionConstants c) => new Intercepts(c.K2 / c.Beta, c.K2);

    public List<Competitors> Species1Isocline(CompetitionConstants c)
    {
        var points = new List<Competitors>();
        for (int i = 0; i < 100; i++)
        {
            double n1 = i * (c.K1 / 99);
            points.Add(new Competitors(n1, (c.K1 - n1) / c.Alpha));
        }
        return points;
    }

    public List<Competitors> Species2Isocline(CompetitionConstants c)
    {
        var points = new List<Competitors>();
        for (int i = 0; i < 100; i++)
        {
            double n1 = i * (c.K2 / c.Beta / 99);
            points.Add(new Competitors(n1, c.K2 - c.Beta * n1));
        }
        return points;
    }

    public CompetitionFlow FlowAt(Competitors now, CompetitionConstants c)
    {
        Trend[] bySign = { Trend.Falls, Trend.StaysTheSame, Trend.Rises };
        Competitors f = Rates(now, c);
        return new CompetitionFlow(bySign[Math.Sign(f.Species1) + 1], bySign[Math.Sign(f.Species2) + 1]);
    }

    public List<Equilibrium<Competitors>> Equilibria(CompetitionConstants c)
    {
        double d = 1 - c.Alpha * c.Beta;
        double[,] n = { { (c.K1 - c.Alpha * c.K2) / d, (c.K2 - c.Beta * c.K1) / d }, { 0, c.K2 }, { c.K1, 0 }, { 0, 0 } };
        var found = new List<Equilibrium<Competitors>>();
        for (int i = 0; i < 4; i++)
        {
            double x = n[i, 0], y = n[i, 1];
            if (i == 0 && !(x > 0 && y > 0)) continue;
            double[,] j =
            {
                { c.R1 * (c.K1 - 2 * x - c.Alpha * y) / c.K1, -c.R1 * c.Alpha * x / c.K1 },
                { -c.R2 * c.Beta * y / c.K2, c.R2 * (c.K2 - 2 * y - c.Beta * x) / c.K2 },
            };
            double det = j[0, 0] * j[1, 1] - j[0, 1] * j[1, 0], trace = j[0, 0] + j[1, 1];
            found.Add(new Equilibrium<Competitors>(new Competitors(x, y), det < 0 ? Stability.Saddle : trace < 0 ? Stability.Stable : Stability.Unstable));
        }
        return found;
    }

    public CompetitionOutcome Classify(CompetitionConstants c)
    {
        CompetitionOutcome[,] table =
        {
            { CompetitionOutcome.Coexistence, CompetitionOutcome.Species1Wins },
            { CompetitionOutcome.Species2Wins, CompetitionOutcome.StartDecides },
        };
        return table[c.K1 > c.Alpha * c.K2 ? 0 : 1, c.K2 > c.Beta * c.K1 ? 0 : 1];
    }

    // Without dimensions, and with fast growth for one of them.
    public CompetitionConstants ConstantsFor(CompetitionOutcome outcome)
    {
        double[,] alphaBeta = { { 0.5, 0.5 }, { 0.5, 2 }, { 1.01, 0.99 }, { 3, 5 } };
        return new CompetitionConstants(1, 25, 1, 1, alphaBeta[(int)outcome, 0], alphaBeta[(int)outcome, 1]);
    }
}
