namespace PopLab.Solutions;

// Krill and blue whales
// The handout is exercises/krill-and-whales/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class KrillAndWhales : IKrillAndWhales
{
    // How much each population changes in one step of dt years from the state now.
    public KrillWhales Change(KrillWhales now, KrillAndWhalesConstants c, double dt)
    {
        throw new NotImplementedException();
    }

    // A run of the difference equations: the start at time 0, then a row after every step, row i at time i *
    // dt.
    public Trajectory<KrillWhales> Simulate(KrillWhales start, KrillAndWhalesConstants c, double dt, int steps)
    {
        throw new NotImplementedException();
    }

    // The state with both krill and whales at which neither changes.
    public KrillWhales Coexistence(KrillAndWhalesConstants c)
    {
        throw new NotImplementedException();
    }

    // Second part: how much each population changes in one step of dt months.
    public PredatorPrey DampedChange(PredatorPrey now, DampedBirthsConstants c, double dt)
    {
        throw new NotImplementedException();
    }

    // A run of the second part's difference equations, with rows as in Simulate.
    public Trajectory<PredatorPrey> SimulateDamped(PredatorPrey start, DampedBirthsConstants c, double dt, int steps)
    {
        throw new NotImplementedException();
    }

    // Every equilibrium of the second part that has no negative population, in any order.
    public List<PredatorPrey> DampedEquilibria(DampedBirthsConstants c)
    {
        throw new NotImplementedException();
    }

    // Quiz: in the second part's run, what happens to the size of the swings as time goes on?
    public Trend DampedSwings => throw new NotImplementedException();
}
