namespace PopLab.Solutions;

public class Ants : IAnts
{
    public double ForagingRate(AntTraits ants) => ants.Recruitment / ants.DiscoveryTime;

    public AntPatch Rates(AntPatch now, AntConstants c)
    {
        var argentineHaul = ForagingRate(c.Argentine) * now.Food * now.Argentine;
        var nativeHaul = ForagingRate(c.Native) * now.Food * now.Native;
        var meetings = now.Argentine * now.Native;
        return new(
            Argentine: c.Yield * argentineHaul - c.Argentine.Deaths * now.Argentine - c.Fights * meetings,
            Native: c.Yield * nativeHaul - c.Native.Deaths * now.Native - (c.Fights + c.Repellent) * meetings,
            Food: c.Supply - c.Spoilage * now.Food - argentineHaul - nativeHaul);
    }

    public Trajectory<AntPatch> Simulate(AntPatch start, AntConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.Heun(now => Rates(now, c), start, dt, steps);

    public double BreakEvenFood(AntTraits ants, AntConstants c) => ants.Deaths / (c.Yield * ForagingRate(ants));

    public AntSpecies ExploitationWinner(AntConstants c) =>
        BreakEvenFood(c.Argentine, c) < BreakEvenFood(c.Native, c) ? AntSpecies.Argentine : AntSpecies.Native;

    public AntPatch ArgentineAlone(AntConstants c)
    {
        var food = BreakEvenFood(c.Argentine, c);
        return new(Argentine: (c.Supply - c.Spoilage * food) / (ForagingRate(c.Argentine) * food), Native: 0, Food: food);
    }

    public double NativeGrowthWhenRare(AntConstants c)
    {
        var patch = ArgentineAlone(c);
        return c.Yield * ForagingRate(c.Native) * patch.Food - c.Native.Deaths - (c.Fights + c.Repellent) * patch.Argentine;
    }

    public AntCompetition BeetleCarriedOff => AntCompetition.ExploitationBetweenSpecies;

    public AntCompetition BorderFight => AntCompetition.InterferenceWithinSpecies;

    public AntCompetition SmearedAtTheBait => AntCompetition.InterferenceBetweenSpecies;

    public AntCompetition LessHoneydewEach => AntCompetition.ExploitationWithinSpecies;
}
