namespace PopLab;

/// <summary>The constants of Rosenzweig and MacArthur's model.</summary>
/// <param name="A">The most prey that one predator eats in a unit of time.</param>
/// <param name="D">The number of prey at which a predator eats half of that.</param>
/// <param name="B">Births per predator, among plentiful prey.</param>
/// <param name="M">Deaths per predator.</param>
public sealed record LimitCycleConstants(double R, double K, double A, double D, double B, double M);

/// <summary>Growth per head: F of the prey, and G of the predators.</summary>
public sealed record KolmogorovGrowth(double F, double G);

/// <summary>Any model in Kolmogorov's form. Call it like a method: it gives the growth per head at a state.</summary>
public delegate KolmogorovGrowth KolmogorovModel(PredatorPrey now);

/// <summary>Which way F and G move when there are more prey, and when there are more predators.</summary>
public sealed record KolmogorovSigns(Trend FWithPrey, Trend FWithPredators, Trend GWithPrey, Trend GWithPredators);

/// <summary>The fewest and the most prey in a stretch of a run.</summary>
public sealed record LimitCycleRange(double Fewest, double Most);

/// <summary>Kolmogorov's conditions, and the cycle of Rosenzweig and MacArthur's model.</summary>
public interface ILimitCycles
{
    /// <summary>The growth per head of both populations at the state <paramref name="now"/>.</summary>
    KolmogorovGrowth PerHead(PredatorPrey now, LimitCycleConstants c);

    /// <summary>How fast each whole population changes.</summary>
    PredatorPrey Rates(PredatorPrey now, LimitCycleConstants c);

    /// <summary>A run with the fourth-order Runge-Kutta method, for which <paramref name="integrator"/> has the loop ready.</summary>
    Trajectory<PredatorPrey> Simulate(PredatorPrey start, LimitCycleConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>What one more of the prey, and one more predator, do to the growth per head of <paramref name="model"/> at <paramref name="state"/>.</summary>
    KolmogorovSigns SignsAt(PredatorPrey state, KolmogorovModel model);

    /// <summary>Whether signs that were taken among many prey meet all four of Kolmogorov's conditions.</summary>
    bool MeetsConditions(KolmogorovSigns signs);

    /// <summary>Fifty or more evenly spaced points, in order from no prey to K prey, along the curve on which F is zero.</summary>
    List<PredatorPrey> PreyIsocline(LimitCycleConstants c);

    /// <summary>Points along the line on which G is zero, across a plot that reaches to <paramref name="corner"/>. Two are enough.</summary>
    List<PredatorPrey> PredatorIsocline(LimitCycleConstants c, PredatorPrey corner);

    /// <summary>The largest carrying capacity up to which the equilibrium is stable. It does not depend on c.K.</summary>
    double CriticalCapacity(LimitCycleConstants c);

    /// <summary>The equilibrium with both species, and its stability. The constants allow one.</summary>
    Equilibrium<PredatorPrey> InnerEquilibrium(LimitCycleConstants c);

    /// <summary>The fewest and the most prey in the rows of <paramref name="run"/> that are later than the time <paramref name="after"/>.</summary>
    LimitCycleRange PreyRange(Trajectory<PredatorPrey> run, double after);
}
