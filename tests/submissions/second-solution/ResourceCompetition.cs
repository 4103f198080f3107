// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class ResourceCompetition : IResourceCompetition
{
    public double Sufficiency(ResourcePlot now, ResourceConstants c)
    {
        double[] shares = { now.Nitrogen / c.Nitrogen.Enough, now.Phosphorus / c.Phosphorus.Enough, 1 };
        Array.Sort(shares);
        return shares[0];
    }

    // s + M * [A; B]
    public ResourcePlot Rates(ResourcePlot now, ResourceConstants c)
    {
        double phi = Sufficiency(now, c);
        double[] n = { now.A, now.B }, f = { 0, 0, c.Phosphorus.Renewal, c.Nitrogen.Renewal };
        double[,] m =
        {
            { phi * c.A.TopBirths - c.A.Deaths, 0 },
            { 0, phi * c.B.TopBirths - c.B.Deaths },
            { -phi * c.A.PhosphorusUse, -phi * c.B.PhosphorusUse },
            { -phi * c.A.NitrogenUse, -phi * c.B.NitrogenUse },
        };
        for (int i = 0; i < 4; i++)
            for (int j = 0; j < 2; j++) f[i] += m[i, j] * n[j];
        return new ResourcePlot(f[0], f[1], f[2], f[3]);
    }

    public Trajectory<ResourcePlot> Simulate(ResourcePlot start, ResourceConstants c, double dt, int steps, IIntegrator integrator)
    {
        return integrator.RungeKutta4(now => Rates(now, c), start, dt, steps);
    }

    public double BreakEven(ResourcePlant plant) => 1 / (plant.TopBirths / plant.Deaths);

    public ResourceRival Winner(ResourceConstants c) => c.A.TopBirths * c.B.Deaths > c.B.TopBirths * c.A.Deaths ? ResourceRival.A : ResourceRival.B;

    public ResourceOutlook LongRun(ResourceConstants c)
    {
        ResourcePlant w = Winner(c) == ResourceRival.A ? c.A : c.B;
        double[] s = { c.Phosphorus.Renewal, c.Nitrogen.Renewal }, use = { w.PhosphorusUse, w.NitrogenUse }, enough = { c.Phosphorus.Enough, c.Nitrogen.Enough };
        int i = s[0] * use[1] < s[1] * use[0] ? 0 : 1, j = 1 - i;
        return new ResourceOutlook(s[i] * w.TopBirths / (use[i] * w.Deaths), (ResourceNutrient)i, enough[i] * w.Deaths / w.TopBirths, (s[j] * use[i] - s[i] * use[j]) / use[i]);
    }

    public bool ClassicHasEquilibrium => false;

    public double BalancedNitrogenRenewal => 0.4 * 0.25 / 0.5;
}
