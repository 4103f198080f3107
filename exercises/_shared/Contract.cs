namespace PopLab;

/// <summary>The sizes of a prey and a predator population, or their two rates of change.</summary>
public sealed record PredatorPrey(double Prey, double Predators);

/// <summary>Which way a quantity moves.</summary>
public enum Trend
{
    Falls,
    StaysTheSame,
    Rises,
}
