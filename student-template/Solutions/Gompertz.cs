namespace PopLab.Solutions;

// Gompertz's tumour growth
// The handout is exercises/gompertz/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class Gompertz : IGompertz
{
    // The first form: N' at time, when the size is n.
    public double TimeFormRate(double time, double n, GompertzConstants c)
    {
        throw new NotImplementedException();
    }

    // The second form: how fast the size and its growth per head change at the state now.
    public GompertzPair PairFormRates(GompertzPair now, double alpha)
    {
        throw new NotImplementedException();
    }

    // The third form's growth per head, g(N). n is positive, and in units of the limit.
    public double SizeFormPerHead(double n, double kappa)
    {
        throw new NotImplementedException();
    }

    // A run of the first form with the Runge-Kutta method.
    public Trajectory<double> SimulateTimeForm(double start, GompertzConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // A run of the second form with the Runge-Kutta method.
    public Trajectory<GompertzPair> SimulatePairForm(GompertzPair start, double alpha, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // A run of the third form with the Runge-Kutta method.
    public Trajectory<double> SimulateSizeForm(double start, double kappa, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The first form's exact size at time, when it was start at time 0.
    public double Exact(double start, GompertzConstants c, double time)
    {
        throw new NotImplementedException();
    }

    // The size that the first form approaches in the long run.
    public double Limit(double start, GompertzConstants c)
    {
        throw new NotImplementedException();
    }

    // The constants with which the first form follows the same curve as the third does from start.
    public GompertzConstants MatchingConstants(double start, double kappa)
    {
        throw new NotImplementedException();
    }

    // Quiz: at what share of its limit (between 0 and 1) does the whole tumour grow fastest? Give two decimals
    // or more.
    public double ShareAtFastestGrowth => throw new NotImplementedException();
}
