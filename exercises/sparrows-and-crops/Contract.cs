namespace PopLab;

/// <summary>The crop, the insects and the sparrows of a field, or their three rates of change.</summary>
public sealed record SparrowField(double Crop, double Insects, double Sparrows);

/// <summary>The constants of a field with crop, insects and sparrows. The handout's table gives each one's meaning.</summary>
public sealed record SparrowConstants(double R, double K, double A, double B, double F, double M, double P, double G, double L);

/// <summary>A campaign that kills sparrows at <paramref name="Rate"/> per head, from one time until just before another.</summary>
public sealed record SparrowCull(double Rate, double From, double Until);

/// <summary>What the end of the sparrows does to the crop's yearly losses, per unit of crop.</summary>
/// <param name="Gain">What the sparrows no longer eat.</param>
/// <param name="Loss">How much more the insects eat.</param>
public sealed record SparrowBalance(double Gain, double Loss);

/// <summary>A crop, the insects that eat it, and the sparrows that eat both.</summary>
public interface ISparrowsAndCrops
{
    /// <summary>How fast the crop, the insects and the sparrows change at this time and state.</summary>
    SparrowField Rates(double time, SparrowField now, SparrowConstants c, SparrowCull cull);

    /// <summary>A run with Heun's method, for which <paramref name="integrator"/> has the loop ready.</summary>
    Trajectory<SparrowField> Simulate(SparrowField start, SparrowConstants c, SparrowCull cull, double dt, int steps, IIntegrator integrator);

    /// <summary>The state at which crop and insects settle while the number of <paramref name="sparrows"/> is held fixed.</summary>
    SparrowField SteadyState(double sparrows, SparrowConstants c);

    /// <summary>What the crop gains and loses between the steady state with L sparrows and the one with none.</summary>
    SparrowBalance Balance(SparrowConstants c);
}
