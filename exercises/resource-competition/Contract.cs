namespace PopLab;

/// <summary>Two kinds of plant and the two nutrients in their soil, or their four rates of change.</summary>
public sealed record ResourcePlot(double A, double B, double Phosphorus, double Nitrogen);

/// <summary>One kind of plant. Births and the two uses are per plant and month, when nothing is short.</summary>
public sealed record ResourcePlant(double TopBirths, double Deaths, double PhosphorusUse, double NitrogenUse);

/// <summary>One nutrient in the soil.</summary>
/// <param name="Renewal">How much is added each month.</param>
/// <param name="Enough">The level below which it holds the plants back.</param>
public sealed record ResourceSupply(double Renewal, double Enough);

/// <summary>The constants of two kinds of plant and two nutrients.</summary>
public sealed record ResourceConstants(ResourcePlant A, ResourcePlant B, ResourceSupply Phosphorus, ResourceSupply Nitrogen);

/// <summary>The two kinds of plant.</summary>
public enum ResourceRival
{
    A,
    B,
}

/// <summary>The two nutrients.</summary>
public enum ResourceNutrient
{
    Phosphorus,
    Nitrogen,
}

/// <summary>Where a plot is heading.</summary>
/// <param name="Plants">The number at which the winner settles.</param>
/// <param name="Limiting">The nutrient that holds it there.</param>
/// <param name="Level">The level at which that nutrient settles.</param>
/// <param name="Surplus">How much the other nutrient gains each month.</param>
public sealed record ResourceOutlook(double Plants, ResourceNutrient Limiting, double Level, double Surplus);

/// <summary>Two kinds of plant that compete only by using up phosphorus and nitrogen.</summary>
public interface IResourceCompetition
{
    /// <summary>The handout's phi: the share of their top births and use that the plants reach in this soil.</summary>
    double Sufficiency(ResourcePlot now, ResourceConstants c);

    /// <summary>How fast the plants and the nutrients change at the state <paramref name="now"/>.</summary>
    ResourcePlot Rates(ResourcePlot now, ResourceConstants c);

    /// <summary>A run with the fourth-order Runge-Kutta method, for which <paramref name="integrator"/> has the loop ready.</summary>
    Trajectory<ResourcePlot> Simulate(ResourcePlot start, ResourceConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>The sufficiency at which this plant's births just make up for its deaths.</summary>
    double BreakEven(ResourcePlant plant);

    /// <summary>Which kind of plant is left in the end.</summary>
    ResourceRival Winner(ResourceConstants c);

    /// <summary>What becomes of the winner and the two nutrients in the long run.</summary>
    ResourceOutlook LongRun(ResourceConstants c);

    /// <summary>Quiz: whether, with the classic constants, there is a state at which all four rates are zero.</summary>
    bool ClassicHasEquilibrium { get; }

    /// <summary>Quiz: the renewal of nitrogen at which A alone uses up both nutrients as fast as they come, all else being classic.</summary>
    double BalancedNitrogenRenewal { get; }
}
