namespace PopLab.Solutions;

public class SparrowsAndCrops : ISparrowsAndCrops
{
    public SparrowField Rates(double time, SparrowField now, SparrowConstants c, SparrowCull cull)
    {
        var killed = time >= cull.From && time < cull.Until ? cull.Rate * now.Sparrows : 0;
        return new(
            Crop: c.R * now.Crop * (1 - now.Crop / c.K) - c.A * now.Crop * now.Insects - c.B * now.Crop * now.Sparrows,
            Insects: c.F * now.Crop * now.Insects - c.M * now.Insects - c.P * now.Insects * now.Sparrows,
            Sparrows: c.G * now.Sparrows * (1 - now.Sparrows / c.L) - killed);
    }

    public Trajectory<SparrowField> Simulate(SparrowField start, SparrowConstants c, SparrowCull cull, double dt, int steps, IIntegrator integrator) =>
        integrator.Heun((time, now) => Rates(time, now, c, cull), start, dt, steps);

    public SparrowField SteadyState(double sparrows, SparrowConstants c)
    {
        var crop = (c.M + c.P * sparrows) / c.F;
        var insects = (c.R * (1 - crop / c.K) - c.B * sparrows) / c.A;
        return insects > 0 ? new(crop, insects, sparrows) : new(c.K * (1 - c.B * sparrows / c.R), 0, sparrows);
    }

    public SparrowBalance Balance(SparrowConstants c) => new(
        Gain: c.B * c.L,
        Loss: c.A * (SteadyState(0, c).Insects - SteadyState(c.L, c).Insects));
}
