namespace PopLab;

/// <summary>The constants of a growth per head that is highest at a middling size.</summary>
/// <param name="R0">The highest growth per head.</param>
/// <param name="Alpha">How quickly growth per head drops on either side of the best size.</param>
/// <param name="Eta">The best size.</param>
public sealed record AlleeConstants(double R0, double Alpha, double Eta);

/// <summary>The same growth per head written as g(N) = a1 + a2 N + a3 N².</summary>
public sealed record AlleePolynomial(double A1, double A2, double A3);

/// <summary>Whether a very small population only grows slowly (weak) or shrinks (strong).</summary>
public enum AlleeEffect
{
    Weak,
    Strong,
}

/// <summary>A population that suffers from being too sparse as well as from being too dense.</summary>
public interface IAllee
{
    /// <summary>g(N), the growth per head when the population is <paramref name="n"/>.</summary>
    double RatePerHead(double n, AlleeConstants c);

    /// <summary>N', the growth of the whole population.</summary>
    double Rate(double n, AlleeConstants c);

    /// <summary>A run with Euler's method, for which <paramref name="integrator"/> has the loop ready.</summary>
    Trajectory<double> Simulate(double start, AlleeConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>The a1, a2 and a3 that give the same growth per head.</summary>
    AlleePolynomial ToPolynomial(AlleeConstants c);

    /// <summary>The size at which a thriving population settles.</summary>
    double StableSize(AlleeConstants c);

    /// <summary>For comparison: the growth per head of a logistic population whose r is r0 and whose K is the stable size.</summary>
    double LogisticPerHead(double n, AlleeConstants c);

    /// <summary>Whether these constants give a weak or a strong effect.</summary>
    AlleeEffect Classify(AlleeConstants c);

    /// <summary>Every equilibrium that is not negative, each with its stability, in any order.</summary>
    List<Equilibrium<double>> Equilibria(AlleeConstants c);
}
