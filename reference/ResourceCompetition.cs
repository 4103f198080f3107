namespace PopLab.Solutions;

public class ResourceCompetition : IResourceCompetition
{
    public double Sufficiency(ResourcePlot now, ResourceConstants c) =>
        Math.Min(1, Math.Min(now.Phosphorus / c.Phosphorus.Enough, now.Nitrogen / c.Nitrogen.Enough));

    public ResourcePlot Rates(ResourcePlot now, ResourceConstants c)
    {
        var phi = Sufficiency(now, c);
        return new(
            A: (c.A.TopBirths * phi - c.A.Deaths) * now.A,
            B: (c.B.TopBirths * phi - c.B.Deaths) * now.B,
            Phosphorus: c.Phosphorus.Renewal - phi * (c.A.PhosphorusUse * now.A + c.B.PhosphorusUse * now.B),
            Nitrogen: c.Nitrogen.Renewal - phi * (c.A.NitrogenUse * now.A + c.B.NitrogenUse * now.B));
    }

    public Trajectory<ResourcePlot> Simulate(ResourcePlot start, ResourceConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.RungeKutta4(now => Rates(now, c), start, dt, steps);

    public double BreakEven(ResourcePlant plant) => plant.Deaths / plant.TopBirths;

    public ResourceRival Winner(ResourceConstants c) => BreakEven(c.A) < BreakEven(c.B) ? ResourceRival.A : ResourceRival.B;

    public ResourceOutlook LongRun(ResourceConstants c)
    {
        var winner = Winner(c) == ResourceRival.A ? c.A : c.B;
        var phi = BreakEven(winner);

        // How many plants each nutrient's renewal could keep.
        var onPhosphorus = c.Phosphorus.Renewal / (phi * winner.PhosphorusUse);
        var onNitrogen = c.Nitrogen.Renewal / (phi * winner.NitrogenUse);
        return onPhosphorus < onNitrogen
            ? new(onPhosphorus, ResourceNutrient.Phosphorus, phi * c.Phosphorus.Enough, c.Nitrogen.Renewal - phi * winner.NitrogenUse * onPhosphorus)
            : new(onNitrogen, ResourceNutrient.Nitrogen, phi * c.Nitrogen.Enough, c.Phosphorus.Renewal - phi * winner.PhosphorusUse * onNitrogen);
    }

    public bool ClassicHasEquilibrium => false;

    public double BalancedNitrogenRenewal => 0.2;
}
