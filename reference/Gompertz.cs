namespace PopLab.Solutions;

public class Gompertz : IGompertz
{
    public double TimeFormRate(double time, double n, GompertzConstants c) => c.Lambda * Math.Exp(-c.Alpha * time) * n;

    public GompertzPair PairFormRates(GompertzPair now, double alpha) => new(N: now.Gamma * now.N, Gamma: -alpha * now.Gamma);

    public double SizeFormPerHead(double n, double kappa) => -kappa * Math.Log(n);

    public Trajectory<double> SimulateTimeForm(double start, GompertzConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.RungeKutta4((time, n) => TimeFormRate(time, n, c), start, dt, steps);

    public Trajectory<GompertzPair> SimulatePairForm(GompertzPair start, double alpha, double dt, int steps, IIntegrator integrator) =>
        integrator.RungeKutta4(now => PairFormRates(now, alpha), start, dt, steps);

    public Trajectory<double> SimulateSizeForm(double start, double kappa, double dt, int steps, IIntegrator integrator) =>
        integrator.RungeKutta4(n => n * SizeFormPerHead(n, kappa), start, dt, steps);

    public double Exact(double start, GompertzConstants c, double time) => start * Math.Exp(c.Lambda / c.Alpha * (1 - Math.Exp(-c.Alpha * time)));

    public double Limit(double start, GompertzConstants c) => start * Math.Exp(c.Lambda / c.Alpha);

    public GompertzConstants MatchingConstants(double start, double kappa) => new(Lambda: SizeFormPerHead(start, kappa), Alpha: kappa);

    public double ShareAtFastestGrowth => 1 / Math.E;
}
