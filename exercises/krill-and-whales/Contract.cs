namespace PopLab;

/// <summary>Krill in millions of tonnes and blue whales in thousands, or the changes in them.</summary>
public sealed record KrillWhales(double Krill, double Whales);

/// <summary>The constants of the krill and whale model.</summary>
/// <param name="R">The krill's growth per head when they are scarce.</param>
/// <param name="M">The ocean's capacity for krill.</param>
/// <param name="A">Krill eaten, per unit of krill and per unit of whales.</param>
/// <param name="S">The whales' growth per head when they are scarce.</param>
/// <param name="J">The whales that one unit of krill can support.</param>
public sealed record KrillAndWhalesConstants(double R, double M, double A, double S, double J);

/// <summary>The constants of the second part: Lotka and Volterra's model with damped predator births.</summary>
/// <param name="A">The prey's birth fraction.</param>
/// <param name="B">The prey's death constant.</param>
/// <param name="G">The predators' birth fraction.</param>
/// <param name="D">The predators' death constant.</param>
/// <param name="M">The number of predators at which their births stop.</param>
public sealed record DampedBirthsConstants(double A, double B, double G, double D, double M);

/// <summary>Two ways to give a predator a limit of its own.</summary>
public interface IKrillAndWhales
{
    /// <summary>How much each population changes in one step of <paramref name="dt"/> years from the state <paramref name="now"/>.</summary>
    KrillWhales Change(KrillWhales now, KrillAndWhalesConstants c, double dt);

    /// <summary>A run of the difference equations: the start at time 0, then a row after every step, row i at time i * dt.</summary>
    Trajectory<KrillWhales> Simulate(KrillWhales start, KrillAndWhalesConstants c, double dt, int steps);

    /// <summary>The state with both krill and whales at which neither changes.</summary>
    KrillWhales Coexistence(KrillAndWhalesConstants c);

    /// <summary>Second part: how much each population changes in one step of <paramref name="dt"/> months.</summary>
    PredatorPrey DampedChange(PredatorPrey now, DampedBirthsConstants c, double dt);

    /// <summary>A run of the second part's difference equations, with rows as in Simulate.</summary>
    Trajectory<PredatorPrey> SimulateDamped(PredatorPrey start, DampedBirthsConstants c, double dt, int steps);

    /// <summary>Every equilibrium of the second part that has no negative population, in any order.</summary>
    List<PredatorPrey> DampedEquilibria(DampedBirthsConstants c);

    /// <summary>Quiz: in the second part's run, what happens to the size of the swings as time goes on?</summary>
    Trend DampedSwings { get; }
}
