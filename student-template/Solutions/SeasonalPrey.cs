namespace PopLab.Solutions;

// Seasons and chaos
// The handout is exercises/seasonal-prey/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class SeasonalPrey : ISeasonalPrey
{
    // The prey's birth fraction at time, in months.
    public double BirthFraction(double time, SeasonalPreyConstants c)
    {
        throw new NotImplementedException();
    }

    // How fast each population changes at this time and state.
    public PredatorPrey Rates(double time, PredatorPrey now, SeasonalPreyConstants c)
    {
        throw new NotImplementedException();
    }

    // A run with the Runge-Kutta method.
    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, SeasonalPreyConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // How fast the logarithm of each population changes. It must work even when a population is too small for
    // a double.
    public SeasonalPreyLogs LogRates(double time, SeasonalPreyLogs now, SeasonalPreyConstants c)
    {
        throw new NotImplementedException();
    }

    // The logarithms one whole season after now, which is at the start of a season, by the Runge-Kutta method.
    public SeasonalPreyLogs NextSeason(SeasonalPreyLogs now, SeasonalPreyConstants c, int stepsPerSeason, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The Poincaré section: the start, then the logarithms after each season, in order.
    public List<SeasonalPreyLogs> Section(SeasonalPreyLogs start, SeasonalPreyConstants c, int stepsPerSeason, int seasons, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The largest Lyapunov exponent, per month, estimated by the handout's recipe.
    public double Lyapunov(SeasonalPreyLogs start, SeasonalPreyConstants c, int stepsPerSeason, int seasons, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // Constants of your own choice that give regular motion.
    public SeasonalPreyForcing RegularForcing => throw new NotImplementedException();

    // Constants of your own choice that give chaos.
    public SeasonalPreyForcing ChaoticForcing => throw new NotImplementedException();
}
