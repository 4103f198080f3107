namespace PopLab.Solutions;

public class FeederBirds : IFeederBirds
{
    public FeederFlock PerchShares(FeederFlock now, FeederConstants c) => new(
        Titmice: c.Perches / (c.Perches + now.Titmice),
        Others: c.Perches / (c.Perches + now.Others + c.Displacement * now.Titmice));

    public FeederFlock Rates(FeederFlock now, FeederConstants c)
    {
        var shares = PerchShares(now, c);
        return new(
            Titmice: (c.TitmouseBirths * shares.Titmice - c.TitmouseDeaths) * now.Titmice,
            Others: (c.OtherBirths * shares.Others - c.OtherDeaths) * now.Others);
    }

    public Trajectory<FeederFlock> Simulate(FeederFlock start, FeederConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.Heun(now => Rates(now, c), start, dt, steps);

    public FeederFlock SteadyState(FeederConstants c) => new(TitmiceAlone(c), Math.Max(0, OthersAlone(c) - c.Displacement * TitmiceAlone(c)));

    public double CriticalDisplacement(FeederConstants c) => OthersAlone(c) / TitmiceAlone(c);

    public Trend OthersWithMorePerches => Trend.Rises;

    public Trend CriticalDisplacementWithMorePerches => Trend.StaysTheSame;

    public Trend CriticalDisplacementWithMoreTitmouseBirths => Trend.Falls;

    private static double TitmiceAlone(FeederConstants c) => c.Perches * (c.TitmouseBirths / c.TitmouseDeaths - 1);

    private static double OthersAlone(FeederConstants c) => c.Perches * (c.OtherBirths / c.OtherDeaths - 1);
}
