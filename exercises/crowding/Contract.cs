namespace PopLab;

/// <summary>How births and deaths per head and per year depend on density.</summary>
/// <param name="B0">Births per head without crowding.</param>
/// <param name="D0">Deaths per head without crowding.</param>
/// <param name="Beta">By how much each further individual lowers the births per head.</param>
/// <param name="Delta">By how much each further individual raises the deaths per head.</param>
public sealed record CrowdingConstants(double B0, double D0, double Beta, double Delta);

/// <summary>Members of one species that compete with each other.</summary>
public interface ICrowding
{
    /// <summary>b(N), the births per head at the density <paramref name="n"/>.</summary>
    double BirthsPerHead(double n, CrowdingConstants c);

    /// <summary>d(N), the deaths per head at the density <paramref name="n"/>.</summary>
    double DeathsPerHead(double n, CrowdingConstants c);

    /// <summary>N', the growth of the whole population.</summary>
    double Rate(double n, CrowdingConstants c);

    /// <summary>A run with Heun's method, for which <paramref name="integrator"/> has the loop ready.</summary>
    Trajectory<double> Simulate(double start, CrowdingConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>The r of the logistic equation that this model amounts to.</summary>
    double IntrinsicRate(CrowdingConstants c);

    /// <summary>The K of that logistic equation.</summary>
    double Capacity(CrowdingConstants c);

    /// <summary>The exact density at <paramref name="time"/>, when it was <paramref name="start"/> at time 0.</summary>
    double Exact(double start, CrowdingConstants c, double time);

    /// <summary>The number born per year and per hectare in a population that stands at its capacity.</summary>
    double BirthsAtCapacity(CrowdingConstants c);

    /// <summary>Quiz: pines are planted more densely. What does the share of them that die do?</summary>
    Trend PineDeaths { get; }

    /// <summary>Quiz: a weed is sown more densely. What does the number of seeds per plant do?</summary>
    Trend SeedsPerPlant { get; }

    /// <summary>Quiz: a pond is stocked with more bluegill. What does the weight of an adult fish do?</summary>
    Trend BluegillWeight { get; }

    /// <summary>Quiz: more ducklings share a marsh. What does each one's rate of growth do?</summary>
    Trend DucklingGrowth { get; }
}
