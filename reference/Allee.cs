namespace PopLab.Solutions;

public class Allee : IAllee
{
    public double RatePerHead(double n, AlleeConstants c) => c.R0 - c.Alpha * Math.Pow(n - c.Eta, 2);

    public double Rate(double n, AlleeConstants c) => n * RatePerHead(n, c);

    public Trajectory<double> Simulate(double start, AlleeConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.Euler(n => Rate(n, c), start, dt, steps);

    public AlleePolynomial ToPolynomial(AlleeConstants c) => new(A1: c.R0 - c.Alpha * c.Eta * c.Eta, A2: 2 * c.Alpha * c.Eta, A3: -c.Alpha);

    public double StableSize(AlleeConstants c) => c.Eta + HalfWidth(c);

    public double LogisticPerHead(double n, AlleeConstants c) => c.R0 * (1 - n / StableSize(c));

    public AlleeEffect Classify(AlleeConstants c) => c.Eta < HalfWidth(c) ? AlleeEffect.Weak : AlleeEffect.Strong;

    public List<Equilibrium<double>> Equilibria(AlleeConstants c)
    {
        if (Classify(c) == AlleeEffect.Weak)
        {
            return [new(0, Stability.Unstable), new(StableSize(c), Stability.Stable)];
        }

        var threshold = c.Eta - HalfWidth(c);
        return [new(0, Stability.Stable), new(threshold, Stability.Unstable), new(StableSize(c), Stability.Stable)];
    }

    // How far from the best size growth per head reaches zero.
    private static double HalfWidth(AlleeConstants c) => Math.Sqrt(c.R0 / c.Alpha);
}
