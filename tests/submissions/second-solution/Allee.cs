// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class Allee : IAllee
{
    public double RatePerHead(double n, AlleeConstants c)
    {
        return c.R0 - c.Alpha * Math.Pow(n, 2) + 2 * c.Alpha * c.Eta * n - c.Alpha * Math.Pow(c.Eta, 2);
    }

    public double Rate(double n, AlleeConstants c)
    {
        return RatePerHead(n, c) * n;
    }

    public Trajectory<double> Simulate(double start, AlleeConstants c, double dt, int steps, IIntegrator integrator)
    {
        return integrator.Euler(n => Rate(n, c), start, dt, steps);
    }

    public AlleePolynomial ToPolynomial(AlleeConstants c)
    {
        double a1 = c.R0 - c.Alpha * Math.Pow(c.Eta, 2);
        double a2 = 2 * c.Alpha * c.Eta;
        double a3 = -c.Alpha;
        return new AlleePolynomial(a1, a2, a3);
    }

    public double StableSize(AlleeConstants c)
    {
        AlleePolynomial p = ToPolynomial(c);
        double root = Math.Sqrt(Math.Pow(p.A2, 2) - 4 * p.A3 * p.A1);
        return (-p.A2 - root) / (2 * p.A3);
    }

    public double LogisticPerHead(double n, AlleeConstants c)
    {
        return c.R0 - c.R0 * n / StableSize(c);
    }

    public AlleeEffect Classify(AlleeConstants c)
    {
        if (RatePerHead(0, c) > 0)
        {
            return AlleeEffect.Weak;
        }
        else
        {
            return AlleeEffect.Strong;
        }
    }

    public List<Equilibrium<double>> Equilibria(AlleeConstants c)
    {
        List<Equilibrium<double>> list = new List<Equilibrium<double>>();
        double top = StableSize(c);
        list.Add(new Equilibrium<double>(top, Stability.Stable));
        if (Classify(c) == AlleeEffect.Strong)
        {
            list.Add(new Equilibrium<double>(2 * c.Eta - top, Stability.Unstable));
            list.Add(new Equilibrium<double>(0, Stability.Stable));
        }
        else
        {
            list.Add(new Equilibrium<double>(0, Stability.Unstable));
        }
        return list;
    }
}
