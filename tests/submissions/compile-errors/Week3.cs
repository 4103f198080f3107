namespace PopLab.Solutions;

public class Competition : ICompetition
{
    public Competitors Rates(Competitors now, CompetitionConstants c) => now;

public class Logistic : ILogistic
{
    public double Rate(double n, LogisticConstants c) => c.R * n * (1 - n / c.K);

    public double RatePerHead(double n, LogisticConstants c) => c.R * (1 - n / c.K);

    public Trajectory<double> Simulate(double start, LogisticConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.Euler(n => Rate(n, c), start, dt, steps);

    public double Exact(double start, LogisticConstants c, double time) =>
        start * c.K / (start + (c.K - start) * Math.Exp(-c.R * time));

    public List<Equilibrium<double>> Equilibria(LogisticConstants c) => [new(0, Stability.Unstable), new(c.K, Stability.Stable)];

    public GrowthPeak FastestGrowth(LogisticConstants c) => new(Population: c.K / 2, Rate: c.R * c.K / 4);

    public QuadraticForm ToQuadratic(LogisticConstants c) => new(A: c.R, B: c.R / c.K);

    public LogisticConstants FromQuadratic(QuadraticForm form) => new(R: form.A, K: form.A / form.B);

    public ProductForm ToProduct(LogisticConstants c) => new(C: c.R / c.K, L: c.K);

    public LogisticConstants FromProduct(ProductForm form) => new(R: form.C * form.L, K: form.L);
}
