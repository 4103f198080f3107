namespace PopLab;

/// <summary>The constants of x' = ax - bxy and y' = -cy + dxy, before any fishing.</summary>
/// <param name="A">The food fish's growth per head when there are no sharks.</param>
/// <param name="B">Food fish eaten, per food fish and per shark.</param>
/// <param name="C">The sharks' deaths per head.</param>
/// <param name="D">Sharks born, per food fish and per shark.</param>
public sealed record AdriaticConstants(double A, double B, double C, double D);

/// <summary>Volterra's answer to D'Ancona. Food fish are the Prey of a state, and sharks its Predators.</summary>
public interface IAdriaticFishery
{
    /// <summary>How fast each population changes when the fleet takes both at the rate <paramref name="effort"/> per head.</summary>
    PredatorPrey Rates(PredatorPrey now, AdriaticConstants c, double effort);

    /// <summary>A run with the Runge-Kutta method.</summary>
    Trajectory<PredatorPrey> Simulate(PredatorPrey start, AdriaticConstants c, double effort, double dt, int steps, IIntegrator integrator);

    /// <summary>The mean of each population over the rows from the prey's first peak up to, but not including, their second.</summary>
    PredatorPrey CycleMeans(Trajectory<PredatorPrey> run);

    /// <summary>The exact means over a cycle, as formulas of the constants and the effort.</summary>
    PredatorPrey PredictedMeans(AdriaticConstants c, double effort);

    /// <summary>The sharks' share of the whole catch over a cycle, between 0 and 1.</summary>
    double SharkShare(AdriaticConstants c, double effort);

    /// <summary>The effort at which the predicted mean number of sharks reaches zero.</summary>
    double EffortLimit(AdriaticConstants c);

    /// <summary>Quiz: when fishing slackens, what happens to the mean number of food fish?</summary>
    Trend PreyWithLessFishing { get; }

    /// <summary>Quiz: when fishing slackens, what happens to the mean number of sharks?</summary>
    Trend SharksWithLessFishing { get; }
}
