namespace PopLab.Solutions;

public class Allelopathy : IAllelopathy
{
    public double Toxin(double distance, AllelopathyGround ground) => Math.Max(0, ground.AtTips * (1 - distance / ground.Reach));

    public double Hindrance(double toxin, AllelopathyGround ground) => Math.Clamp((toxin - ground.Harmless) / (ground.Lethal - ground.Harmless), 0, 1);

    public double Germination(double distance, AllelopathyGround ground) => ground.CleanGermination * (1 - Hindrance(Toxin(distance, ground), ground));

    public double ZoneWidth(AllelopathyGround ground) => Math.Max(0, ground.Reach * (1 - ground.Harmless / ground.AtTips));

    public double MeanGermination(AllelopathyGround ground)
    {
        // Over distance the hindrance is a triangle: highest at the tips, and zero at the edge of the zone.
        var area = Hindrance(ground.AtTips, ground) * ZoneWidth(ground) / 2;
        return ground.CleanGermination * (1 - area / ground.Strip);
    }

    public Trajectory<double> Simulate(double start, AllelopathyGround ground, AllelopathyRival rival, double dt, int steps, IIntegrator integrator)
    {
        var seedlings = rival.Seeds * MeanGermination(ground);
        return integrator.Heun(n => seedlings * n * (1 - n / rival.Sites) - rival.Deaths * n, start, dt, steps);
    }

    public double SettledPopulation(AllelopathyGround ground, AllelopathyRival rival) =>
        Math.Max(0, rival.Sites * (1 - rival.Deaths / (rival.Seeds * MeanGermination(ground))));

    public AllelopathyGround InRain(AllelopathyGround ground, double rain, double loss) => ground with { AtTips = ground.AtTips * Math.Pow(1 - loss, rain) };

    public double LossPerCentimetre => 0.25;
}
