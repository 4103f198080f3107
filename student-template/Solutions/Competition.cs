namespace PopLab.Solutions;

// Two competing species
// The handout is exercises/competition/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class Competition : ICompetition
{
    // How fast each population changes at the state now.
    public Competitors Rates(Competitors now, CompetitionConstants c)
    {
        throw new NotImplementedException();
    }

    // A run with Euler's method, for which integrator has the loop ready.
    public Trajectory<Competitors> Simulate(Competitors start, CompetitionConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // Where the sloping line on which species 1 does not change meets the two axes.
    public Intercepts Species1Intercepts(CompetitionConstants c)
    {
        throw new NotImplementedException();
    }

    // Where the sloping line on which species 2 does not change meets the two axes.
    public Intercepts Species2Intercepts(CompetitionConstants c)
    {
        throw new NotImplementedException();
    }

    // Points along the sloping line on which species 1 does not change, from one axis to the other. Two are
    // enough.
    public List<Competitors> Species1Isocline(CompetitionConstants c)
    {
        throw new NotImplementedException();
    }

    // Points along the sloping line on which species 2 does not change, from one axis to the other.
    public List<Competitors> Species2Isocline(CompetitionConstants c)
    {
        throw new NotImplementedException();
    }

    // Whether each population rises, falls, or (when its rate is zero) stays the same at the state now.
    public CompetitionFlow FlowAt(Competitors now, CompetitionConstants c)
    {
        throw new NotImplementedException();
    }

    // Every equilibrium without a negative population, each with its stability, in any order.
    public List<Equilibrium<Competitors>> Equilibria(CompetitionConstants c)
    {
        throw new NotImplementedException();
    }

    // How the contest ends, when both species are there at the start.
    public CompetitionOutcome Classify(CompetitionConstants c)
    {
        throw new NotImplementedException();
    }

    // Six positive constants of your own choice that lead to outcome, which is never Coexistence.
    public CompetitionConstants ConstantsFor(CompetitionOutcome outcome)
    {
        throw new NotImplementedException();
    }
}
