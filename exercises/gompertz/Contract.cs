namespace PopLab;

/// <summary>The constants of a growth per head that fades with time.</summary>
/// <param name="Lambda">Growth per head at time 0.</param>
/// <param name="Alpha">How quickly that growth fades.</param>
public sealed record GompertzConstants(double Lambda, double Alpha);

/// <summary>A tumour's size and its growth per head, or their two rates of change.</summary>
public sealed record GompertzPair(double N, double Gamma);

/// <summary>The growth of a tumour, written in three ways.</summary>
public interface IGompertz
{
    /// <summary>The first form: N' at <paramref name="time"/>, when the size is <paramref name="n"/>.</summary>
    double TimeFormRate(double time, double n, GompertzConstants c);

    /// <summary>The second form: how fast the size and its growth per head change at the state <paramref name="now"/>.</summary>
    GompertzPair PairFormRates(GompertzPair now, double alpha);

    /// <summary>The third form's growth per head, g(N). <paramref name="n"/> is positive, and in units of the limit.</summary>
    double SizeFormPerHead(double n, double kappa);

    /// <summary>A run of the first form with the Runge-Kutta method.</summary>
    Trajectory<double> SimulateTimeForm(double start, GompertzConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>A run of the second form with the Runge-Kutta method.</summary>
    Trajectory<GompertzPair> SimulatePairForm(GompertzPair start, double alpha, double dt, int steps, IIntegrator integrator);

    /// <summary>A run of the third form with the Runge-Kutta method.</summary>
    Trajectory<double> SimulateSizeForm(double start, double kappa, double dt, int steps, IIntegrator integrator);

    /// <summary>The first form's exact size at <paramref name="time"/>, when it was <paramref name="start"/> at time 0.</summary>
    double Exact(double start, GompertzConstants c, double time);

    /// <summary>The size that the first form approaches in the long run.</summary>
    double Limit(double start, GompertzConstants c);

    /// <summary>The constants with which the first form follows the same curve as the third does from <paramref name="start"/>.</summary>
    GompertzConstants MatchingConstants(double start, double kappa);

    /// <summary>Quiz: at what share of its limit (between 0 and 1) does the whole tumour grow fastest? Give two decimals or more.</summary>
    double ShareAtFastestGrowth { get; }
}
