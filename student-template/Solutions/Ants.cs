namespace PopLab.Solutions;

// Argentine and native ants
// The handout is exercises/ants/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class Ants : IAnts
{
    // The handout's q: the share of the food that one unit of these ants gathers in a week.
    public double ForagingRate(AntTraits ants)
    {
        throw new NotImplementedException();
    }

    // How fast the ants and the food change at the state now.
    public AntPatch Rates(AntPatch now, AntConstants c)
    {
        throw new NotImplementedException();
    }

    // A run with Heun's method, for which integrator has the loop ready.
    public Trajectory<AntPatch> Simulate(AntPatch start, AntConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The amount of food at which the births of these ants just make up for their deaths, without
    // interference.
    public double BreakEvenFood(AntTraits ants, AntConstants c)
    {
        throw new NotImplementedException();
    }

    // Which kind would be left in the end if there were no fights and no repellent.
    public AntSpecies ExploitationWinner(AntConstants c)
    {
        throw new NotImplementedException();
    }

    // The steady state of a patch that has Argentine ants and no natives.
    public AntPatch ArgentineAlone(AntConstants c)
    {
        throw new NotImplementedException();
    }

    // The growth per head of a very few natives that arrive in that steady state, interference included.
    public double NativeGrowthWhenRare(AntConstants c)
    {
        throw new NotImplementedException();
    }

    // Quiz: Argentine ants carry off a dead beetle before any native scout has found it.
    public AntCompetition BeetleCarriedOff => throw new NotImplementedException();

    // Quiz: workers from two nests of one native species fight at their border.
    public AntCompetition BorderFight => throw new NotImplementedException();

    // Quiz: an Argentine ant smears a native with a chemical that drives it from a bait.
    public AntCompetition SmearedAtTheBait => throw new NotImplementedException();

    // Quiz: an Argentine colony grows so large that each of its foragers finds less honeydew.
    public AntCompetition LessHoneydewEach => throw new NotImplementedException();
}
