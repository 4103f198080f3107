// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class FeederBirds : IFeederBirds
{
    public FeederFlock PerchShares(FeederFlock now, FeederConstants c)
    {
        double[] queue = Queues(now, c);
        return new FeederFlock(1 / (1 + queue[0] / c.Perches), 1 / (1 + queue[1] / c.Perches));
    }

    public FeederFlock Rates(FeederFlock now, FeederConstants c)
    {
        double[] n = { now.Titmice, now.Others }, b = { c.TitmouseBirths, c.OtherBirths }, d = { c.TitmouseDeaths, c.OtherDeaths };
        double[] queue = Queues(now, c), f = new double[2];
        for (int i = 0; i < 2; i++) f[i] = n[i] * ((b[i] - d[i]) * c.Perches - d[i] * queue[i]) / (c.Perches + queue[i]);
        return new FeederFlock(f[0], f[1]);
    }

    public Trajectory<FeederFlock> Simulate(FeederFlock start, FeederConstants c, double dt, int steps, IIntegrator integrator)
    {
        return integrator.Heun(now => Rates(now, c), start, dt, steps);
    }

    public FeederFlock SteadyState(FeederConstants c)
    {
        double netT = c.TitmouseBirths - c.TitmouseDeaths, netB = c.OtherBirths - c.OtherDeaths;
        double others = c.Perches * (netB * c.TitmouseDeaths - c.Displacement * netT * c.OtherDeaths) / (c.TitmouseDeaths * c.OtherDeaths);
        return new FeederFlock(c.Perches * netT / c.TitmouseDeaths, Math.Max(others, 0));
    }

    public double CriticalDisplacement(FeederConstants c)
    {
        return c.TitmouseDeaths * (c.OtherBirths - c.OtherDeaths) / (c.OtherDeaths * (c.TitmouseBirths - c.TitmouseDeaths));
    }

    public Trend OthersWithMorePerches => Trend.Rises;

    public Trend CriticalDisplacementWithMorePerches => Trend.StaysTheSame;

    public Trend CriticalDisplacementWithMoreTitmouseBirths => Trend.Falls;

    static double[] Queues(FeederFlock now, FeederConstants c) => new[] { now.Titmice, c.Displacement * now.Titmice + now.Others };
}
