namespace PopLab;

/// <summary>The constants of R[n+1] = R + aR - bRF and F[n+1] = F + ebRF - cF.</summary>
/// <param name="A">Births per rabbit in a step.</param>
/// <param name="B">Rabbits eaten in a step, per rabbit and per fox.</param>
/// <param name="C">Deaths per fox in a step.</param>
/// <param name="E">Foxes born per rabbit eaten.</param>
public sealed record RabbitsAndFoxesConstants(double A, double B, double C, double E);

/// <summary>How many animals are born and how many die in one step.</summary>
public sealed record RabbitsAndFoxesFlows(double RabbitBirths, double RabbitDeaths, double FoxBirths, double FoxDeaths);

/// <summary>Rabbits and foxes, as equations and as a diagram. Rabbits are the Prey of a state, and foxes its Predators.</summary>
public interface IRabbitsAndFoxes
{
    /// <summary>The births and deaths in one step from the state <paramref name="now"/>, all as positive numbers.</summary>
    RabbitsAndFoxesFlows Flows(PredatorPrey now, RabbitsAndFoxesConstants c);

    /// <summary>A run of the difference equations: the start at time 0, then row n at time n.</summary>
    Trajectory<PredatorPrey> Simulate(PredatorPrey start, RabbitsAndFoxesConstants c, int steps);

    /// <summary>The same model as stocks, flows, converters and connectors, with the names that the handout gives.</summary>
    StockAndFlowModel Build(PredatorPrey start, RabbitsAndFoxesConstants c);

    /// <summary>Every state that a step leaves unchanged, each with its stability, in any order.</summary>
    List<Equilibrium<PredatorPrey>> Equilibria(RabbitsAndFoxesConstants c);

    /// <summary>The modulus of the eigenvalues of one step, at the equilibrium with both species.</summary>
    double SpiralFactor(RabbitsAndFoxesConstants c);
}
