namespace PopLab;

/// <summary>The two kinds of ant and their food, or their three rates of change.</summary>
public sealed record AntPatch(double Argentine, double Native, double Food);

/// <summary>How one kind of ant forages and dies.</summary>
/// <param name="Recruitment">How strongly a scout draws nestmates to a find.</param>
/// <param name="DiscoveryTime">How long scouts take to find food.</param>
/// <param name="Deaths">Deaths per head, without interference.</param>
public sealed record AntTraits(double Recruitment, double DiscoveryTime, double Deaths);

/// <summary>The constants of a patch with two kinds of ant. The handout's table gives each one's meaning.</summary>
public sealed record AntConstants(AntTraits Argentine, AntTraits Native, double Supply, double Spoilage, double Yield, double Fights, double Repellent);

/// <summary>The two kinds of ant.</summary>
public enum AntSpecies
{
    Argentine,
    Native,
}

/// <summary>How competitors harm each other, and who they are.</summary>
public enum AntCompetition
{
    ExploitationWithinSpecies,
    ExploitationBetweenSpecies,
    InterferenceWithinSpecies,
    InterferenceBetweenSpecies,
}

/// <summary>Argentine ants against native ants, by eating their food and by attacking them.</summary>
public interface IAnts
{
    /// <summary>The handout's q: the share of the food that one unit of these ants gathers in a week.</summary>
    double ForagingRate(AntTraits ants);

    /// <summary>How fast the ants and the food change at the state <paramref name="now"/>.</summary>
    AntPatch Rates(AntPatch now, AntConstants c);

    /// <summary>A run with Heun's method, for which <paramref name="integrator"/> has the loop ready.</summary>
    Trajectory<AntPatch> Simulate(AntPatch start, AntConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>The amount of food at which the births of these ants just make up for their deaths, without interference.</summary>
    double BreakEvenFood(AntTraits ants, AntConstants c);

    /// <summary>Which kind would be left in the end if there were no fights and no repellent.</summary>
    AntSpecies ExploitationWinner(AntConstants c);

    /// <summary>The steady state of a patch that has Argentine ants and no natives.</summary>
    AntPatch ArgentineAlone(AntConstants c);

    /// <summary>The growth per head of a very few natives that arrive in that steady state, interference included.</summary>
    double NativeGrowthWhenRare(AntConstants c);

    /// <summary>Quiz: Argentine ants carry off a dead beetle before any native scout has found it.</summary>
    AntCompetition BeetleCarriedOff { get; }

    /// <summary>Quiz: workers from two nests of one native species fight at their border.</summary>
    AntCompetition BorderFight { get; }

    /// <summary>Quiz: an Argentine ant smears a native with a chemical that drives it from a bait.</summary>
    AntCompetition SmearedAtTheBait { get; }

    /// <summary>Quiz: an Argentine colony grows so large that each of its foragers finds less honeydew.</summary>
    AntCompetition LessHoneydewEach { get; }
}
