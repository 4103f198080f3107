namespace PopLab.Solutions;

// Predator and prey, a day at a time
// The handout is exercises/discrete-logistic-prey/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class DiscreteLogisticPrey : IDiscreteLogisticPrey
{
    // Tomorrow's populations, neither of them below zero.
    public PredatorPrey NextDay(PredatorPrey today, DailyPreyConstants c)
    {
        throw new NotImplementedException();
    }

    // A run with days + 1 rows: one for the start, on day 0, and one for each day after it.
    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, DailyPreyConstants c, int days)
    {
        throw new NotImplementedException();
    }

    // The first day of run on which either population is under 10, or -1 if there is none.
    public int DayOfExtinction(Trajectory<PredatorPrey> run)
    {
        throw new NotImplementedException();
    }

    // The state with both species that is the same tomorrow. The constants allow one.
    public PredatorPrey InnerEquilibrium(DailyPreyConstants c)
    {
        throw new NotImplementedException();
    }

    // What becomes of a run that starts with both species.
    public DailyPreyFate Classify(DailyPreyConstants c)
    {
        throw new NotImplementedException();
    }

    // Quiz: what a larger K does to the inner equilibrium.
    public DailyPreyEffect EffectOfLargerK => throw new NotImplementedException();

    // Quiz: what a larger r does to the inner equilibrium.
    public DailyPreyEffect EffectOfLargerR => throw new NotImplementedException();
}
