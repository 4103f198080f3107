namespace PopLab;

/// <summary>The constants of a predator whose prey grow logistically.</summary>
/// <param name="A">Growth per prey, without crowding or predators.</param>
/// <param name="K">The prey's carrying capacity.</param>
/// <param name="B">Prey lost, per prey and per predator.</param>
/// <param name="C">Deaths per predator.</param>
/// <param name="D">Predators born, per prey and per predator.</param>
public sealed record LogisticPreyConstants(double A, double K, double B, double C, double D);

/// <summary>The two numbers of a Jacobian that decide what happens near an equilibrium.</summary>
public sealed record LogisticPreySlopes(double Trace, double Determinant);

/// <summary>Where a predator and its logistic prey end up, and how they get there.</summary>
public enum LogisticPreyEnding
{
    Spiral,
    Node,
    PredatorsStarve,
}

/// <summary>Lotka and Volterra's predator, with prey that crowd each other.</summary>
public interface ILogisticPrey
{
    /// <summary>How fast each population changes at the state <paramref name="now"/>.</summary>
    PredatorPrey Rates(PredatorPrey now, LogisticPreyConstants c);

    /// <summary>A run with Heun's method, for which <paramref name="integrator"/> has the loop ready.</summary>
    Trajectory<PredatorPrey> Simulate(PredatorPrey start, LogisticPreyConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>Points along the line, other than an axis, on which the prey do not change, from one axis to the other. Two are enough.</summary>
    List<PredatorPrey> PreyIsocline(LogisticPreyConstants c);

    /// <summary>Points along the line, other than an axis, on which the predators do not change, across a plot that reaches to <paramref name="corner"/>.</summary>
    List<PredatorPrey> PredatorIsocline(LogisticPreyConstants c, PredatorPrey corner);

    /// <summary>Every equilibrium without a negative population, each with its stability, in any order.</summary>
    List<Equilibrium<PredatorPrey>> Equilibria(LogisticPreyConstants c);

    /// <summary>The trace and the determinant of the Jacobian at the equilibrium with both species. The constants allow one.</summary>
    LogisticPreySlopes InnerSlopes(LogisticPreyConstants c);

    /// <summary>How a run with both species ends.</summary>
    LogisticPreyEnding Classify(LogisticPreyConstants c);

    /// <summary>This model's constants, from the five of the day-by-day form in the handout.</summary>
    LogisticPreyConstants FromDaily(double r, double k, double b, double s, double killsPerOffspring);
}
