// Model-written, from the handout alone.
namespace PopLab.Solutions;

// Each mechanism is a stoichiometric matrix: a row for each step, a column for each reactant in the record's order.
public class EnzymeKinetics : IEnzymeKinetics
{
    static readonly int[,] Simple = { { -1, -1, 1, 0 }, { 0, 1, -1, 1 } };

    static readonly int[,] Ordered =
    {
        { -1, 0, -1, 1, 0, 0, 0, 0 },
        { 0, -1, 0, -1, 1, 0, 0, 0 },
        { 0, 0, 0, 0, -1, 1, 1, 0 },
        { 0, 0, 1, 0, 0, -1, 0, 1 },
    };

    static readonly int[,] PingPong =
    {
        { -1, 0, -1, 1, 0, 0, 0, 0 },
        { 0, 0, 0, -1, 1, 0, 1, 0 },
        { 0, -1, 0, 0, -1, 1, 0, 0 },
        { 0, 0, 1, 0, 0, -1, 0, 1 },
    };

    public SimpleReactants SimpleRates(SimpleReactants now, SimpleRateConstants k)
    {
        double[] f = MassAction(Simple, new[] { k.K1, k.K2, k.K3, 0 }, new[] { now.S, now.E, now.ES, now.P });
        return new SimpleReactants(f[0], f[1], f[2], f[3]);
    }

    public double MichaelisMentenRate(double s, double totalEnzyme, SimpleRateConstants k) => k.K1 * k.K3 * totalEnzyme * s / (k.K2 + k.K3 + k.K1 * s);

    public OrderedReactants OrderedRates(OrderedReactants now, RateConstants k)
    {
        double[] f = MassAction(Ordered, Vector(k), Vector(now));
        return new OrderedReactants(f[0], f[1], f[2], f[3], f[4], f[5], f[6], f[7]);
    }

    public Trajectory<OrderedReactants> SimulateOrdered(OrderedReactants start, RateConstants k, double dt, int steps, IIntegrator integrator)
    {
        return integrator.Euler(now => OrderedRates(now, k), start, dt, steps);
    }

    public EnzymeTotals OrderedTotals(OrderedReactants now)
    {
        return Totals(new[,] { { 0, 0, 1, 1, 1, 1, 0, 0 }, { 1, 0, 0, 1, 1, 0, 1, 0 }, { 0, 1, 0, 0, 1, 1, 0, 1 } }, Vector(now));
    }

    public PingPongReactants PingPongRates(PingPongReactants now, RateConstants k)
    {
        double[] f = MassAction(PingPong, Vector(k), Vector(now));
        return new PingPongReactants(f[0], f[1], f[2], f[3], f[4], f[5], f[6], f[7]);
    }

    public Trajectory<PingPongReactants> SimulatePingPong(PingPongReactants start, RateConstants k, double dt, int steps, IIntegrator integrator)
    {
        var run = new Trajectory<PingPongReactants>();
        double[] u = Vector(start);
        for (int n = 0; n <= steps; n++)
        {
            run.Add(n * dt, new PingPongReactants(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7]));
            double[] f = MassAction(PingPong, Vector(k), u);
            for (int i = 0; i < u.Length; i++) u[i] += dt * f[i];
        }
        return run;
    }

    public EnzymeTotals PingPongTotals(PingPongReactants now)
    {
        return Totals(new[,] { { 0, 0, 1, 1, 1, 1, 0, 0 }, { 1, 0, 0, 1, 0, 0, 1, 0 }, { 0, 1, 0, 0, 0, 1, 0, 1 } }, Vector(now));
    }

    static double[] Vector(RateConstants k) => new[] { k.K1, k.K2, k.K3, k.K4, k.K5, k.K6, k.K7, k.K8 };

    static double[] Vector(OrderedReactants x) => new[] { x.S, x.B, x.E, x.ES, x.ESB, x.EQ, x.P, x.Q };

    static double[] Vector(PingPongReactants x) => new[] { x.S, x.B, x.E, x.ES, x.F, x.FB, x.P, x.Q };

    static double[] MassAction(int[,] n, double[] k, double[] u)
    {
        var f = new double[u.Length];
        for (int step = 0; step < n.GetLength(0); step++)
        {
            double forward = k[2 * step], backward = k[2 * step + 1];
            for (int i = 0; i < u.Length; i++)
            {
                if (n[step, i] < 0) forward *= u[i];
                if (n[step, i] > 0) backward *= u[i];
            }
            for (int i = 0; i < u.Length; i++) f[i] += n[step, i] * (forward - backward);
        }
        return f;
    }

    static EnzymeTotals Totals(int[,] counts, double[] u)
    {
        var sums = new double[3];
        for (int row = 0; row < 3; row++)
            for (int i = 0; i < u.Length; i++) sums[row] += counts[row, i] * u[i];
        return new EnzymeTotals(sums[0], sums[1], sums[2]);
    }
}
