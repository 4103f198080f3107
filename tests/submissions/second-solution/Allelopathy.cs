// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class Allelopathy : IAllelopathy
{
    public double Toxin(double distance, AllelopathyGround ground) => Interp1(new[] { 0, ground.Reach }, new[] { ground.AtTips, 0 }, distance);

    public double Hindrance(double toxin, AllelopathyGround ground) => Interp1(new[] { ground.Harmless, ground.Lethal }, new[] { 0.0, 1 }, toxin);

    public double Germination(double distance, AllelopathyGround ground)
    {
        return Interp1(new[] { ground.Harmless, ground.Lethal }, new[] { ground.CleanGermination, 0 }, Toxin(distance, ground));
    }

    public double ZoneWidth(AllelopathyGround ground) => Interp1(new[] { 0, ground.AtTips }, new[] { ground.Reach, 0 }, ground.Harmless);

    // trapz over the corners of the graph, which is exact for straight pieces.
    public double MeanGermination(AllelopathyGround ground)
    {
        double[] x = { 0, ZoneWidth(ground), ground.Strip };
        double area = 0;
        for (int i = 1; i < x.Length; i++) area += (x[i] - x[i - 1]) * (Germination(x[i], ground) + Germination(x[i - 1], ground)) / 2;
        return area / ground.Strip;
    }

    public Trajectory<double> Simulate(double start, AllelopathyGround ground, AllelopathyRival rival, double dt, int steps, IIntegrator integrator)
    {
        double b = rival.Seeds * MeanGermination(ground);
        return integrator.Heun(n => n * ((b - rival.Deaths) * rival.Sites - b * n) / rival.Sites, start, dt, steps);
    }

    public double SettledPopulation(AllelopathyGround ground, AllelopathyRival rival)
    {
        double b = rival.Seeds * MeanGermination(ground);
        return rival.Sites * Math.Max(b - rival.Deaths, 0) / b;
    }

    public AllelopathyGround InRain(AllelopathyGround ground, double rain, double loss)
    {
        double atTips = ground.AtTips * Math.Exp(rain * Math.Log(1 - loss));
        return new AllelopathyGround(atTips, ground.Reach, ground.Harmless, ground.Lethal, ground.CleanGermination, ground.Strip);
    }

    public double LossPerCentimetre => 0.42;

    static double Interp1(double[] x, double[] y, double at)
    {
        if (at <= x[0]) return y[0];
        if (at >= x[1]) return y[1];
        return (y[0] * (x[1] - at) + y[1] * (at - x[0])) / (x[1] - x[0]);
    }
}
