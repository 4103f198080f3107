// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class Ants : IAnts
{
    public double ForagingRate(AntTraits ants) => ants.Recruitment * Math.Pow(ants.DiscoveryTime, -1);

    // u .* (r + A * u), and the supply
    public AntPatch Rates(AntPatch now, AntConstants c)
    {
        double qa = ForagingRate(c.Argentine), qn = ForagingRate(c.Native);
        double[] u = { now.Argentine, now.Native, now.Food }, f = { -c.Argentine.Deaths, -c.Native.Deaths, -c.Spoilage };
        double[,] a = { { 0, -c.Fights, c.Yield * qa }, { -c.Fights - c.Repellent, 0, c.Yield * qn }, { -qa, -qn, 0 } };
        for (int i = 0; i < 3; i++)
        {
            for (int j = 0; j < 3; j++) f[i] += a[i, j] * u[j];
            f[i] *= u[i];
        }
        return new AntPatch(f[0], f[1], f[2] + c.Supply);
    }

    public Trajectory<AntPatch> Simulate(AntPatch start, AntConstants c, double dt, int steps, IIntegrator integrator)
    {
        return integrator.Heun((t, now) => Rates(now, c), start, dt, steps);
    }

    public double BreakEvenFood(AntTraits ants, AntConstants c) => ants.Deaths * ants.DiscoveryTime / (c.Yield * ants.Recruitment);

    public AntSpecies ExploitationWinner(AntConstants c)
    {
        return ForagingRate(c.Argentine) * c.Native.Deaths > ForagingRate(c.Native) * c.Argentine.Deaths ? AntSpecies.Argentine : AntSpecies.Native;
    }

    public AntPatch ArgentineAlone(AntConstants c)
    {
        double q = ForagingRate(c.Argentine), m = c.Argentine.Deaths;
        return new AntPatch((c.Supply * c.Yield * q - c.Spoilage * m) / (q * m), 0, m / (c.Yield * q));
    }

    // The natives' rate is linear in their number, so one unit of them gives the growth per head.
    public double NativeGrowthWhenRare(AntConstants c)
    {
        AntPatch alone = ArgentineAlone(c);
        return Rates(new AntPatch(alone.Argentine, 1, alone.Food), c).Native;
    }

    public AntCompetition BeetleCarriedOff => AntCompetition.ExploitationBetweenSpecies;

    public AntCompetition BorderFight => AntCompetition.InterferenceWithinSpecies;

    public AntCompetition SmearedAtTheBait => AntCompetition.InterferenceBetweenSpecies;

    public AntCompetition LessHoneydewEach => AntCompetition.ExploitationWithinSpecies;
}
