// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class FunctionalResponses : IFunctionalResponses
{
    public double Eaten(PredatorPrey now, ResponseAttack attack, ResponseConstants c)
    {
        double x = now.Prey;
        double[] top = { c.B * x, c.Appetite * x, c.Appetite * (Math.Exp(c.A * x) - 1), c.Appetite * Math.Pow(x, c.AttackPower), c.Appetite * x * x };
        double[] bottom = { 1, c.D + x, Math.Exp(c.A * x), 1, c.D * c.D + x * x };
        return now.Predators * top[(int)attack] / bottom[(int)attack];
    }

    public double GrowthPerHead(double prey, ResponseGrowth growth, ResponseConstants c)
    {
        double xq = Math.Pow(prey, c.GrowthPower);
        double[] top = { 1, c.Capacity - prey, Math.Pow(c.Capacity, c.GrowthPower) - xq, c.Capacity - prey };
        double[] bottom = { 1, c.Capacity, xq, prey };
        return c.R * top[(int)growth] / bottom[(int)growth];
    }

    public PredatorPrey Rates(PredatorPrey now, ResponseAttack attack, ResponseGrowth growth, ResponseConstants c)
    {
        double[] f = Rhs(new[] { now.Prey, now.Predators }, attack, growth, c);
        return new PredatorPrey(f[0], f[1]);
    }

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, ResponseAttack attack, ResponseGrowth growth, ResponseConstants c, double dt, int steps, IIntegrator integrator)
    {
        return integrator.Heun(now => Rates(now, attack, growth, c), start, dt, steps);
    }

    // Bisection on the predators' rate, stopped at the handout's seven decimal places.
    public PredatorPrey InnerEquilibrium(ResponseAttack attack, ResponseGrowth growth, ResponseConstants c)
    {
        double lo = 0, hi = c.Capacity;
        while (hi - lo > 1e-7)
        {
            double mid = (lo + hi) / 2;
            if (Rhs(new[] { mid, 1 }, attack, growth, c)[1] > 0) hi = mid;
            else lo = mid;
        }
        double x = (lo + hi) / 2;
        return new PredatorPrey(x, c.E * x * GrowthPerHead(x, growth, c) / c.M);
    }

    public Jacobian JacobianAt(PredatorPrey state, ResponseAttack attack, ResponseGrowth growth, ResponseConstants c)
    {
        double[,] j = NumJac(state, attack, growth, c);
        return new Jacobian(j[0, 0], j[0, 1], j[1, 0], j[1, 1]);
    }

    public ResponseEffect Effect(ResponseAttack attack, ResponseGrowth growth, ResponseConstants c)
    {
        double[,] j = NumJac(InnerEquilibrium(attack, growth, c), attack, growth, c);
        double trace = 0;
        for (int i = 0; i < 2; i++) trace += j[i, i];
        if (Math.Abs(trace) <= 1e-3) return ResponseEffect.Neutral;
        return trace < 0 ? ResponseEffect.Stabilises : ResponseEffect.Destabilises;
    }

    double[] Rhs(double[] u, ResponseAttack attack, ResponseGrowth growth, ResponseConstants c)
    {
        double eaten = Eaten(new PredatorPrey(u[0], u[1]), attack, c);
        return new[] { GrowthPerHead(u[0], growth, c) * u[0] - eaten, eaten * c.E - u[1] * c.M };
    }

    double[,] NumJac(PredatorPrey state, ResponseAttack attack, ResponseGrowth growth, ResponseConstants c)
    {
        const double h = 1e-5;
        var j = new double[2, 2];
        for (int col = 0; col < 2; col++)
        {
            double[] up = { state.Prey, state.Predators }, down = { state.Prey, state.Predators };
            up[col] += h;
            down[col] -= h;
            double[] fUp = Rhs(up, attack, growth, c), fDown = Rhs(down, attack, growth, c);
            for (int row = 0; row < 2; row++) j[row, col] = (fUp[row] - fDown[row]) / (2 * h);
        }
        return j;
    }
}
