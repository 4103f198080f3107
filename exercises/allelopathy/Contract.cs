namespace PopLab;

/// <summary>A shrub's toxin, and the strip of ground beside the shrub on which a rival's seeds fall.</summary>
/// <param name="AtTips">The toxin under the leaf tips, in ppm.</param>
/// <param name="Reach">The distance from the tips at which the toxin has fallen to zero, in metres.</param>
/// <param name="Harmless">The most toxin that does not hinder germination, in ppm.</param>
/// <param name="Lethal">The least toxin that stops all germination, in ppm.</param>
/// <param name="CleanGermination">The share of seeds that germinate in clean soil.</param>
/// <param name="Strip">The width of the ground, from the tips outwards, in metres.</param>
public sealed record AllelopathyGround(double AtTips, double Reach, double Harmless, double Lethal, double CleanGermination, double Strip);

/// <summary>The plant that the toxin hinders.</summary>
/// <param name="Seeds">Seeds per plant and per year.</param>
/// <param name="Deaths">Deaths per plant and per year.</param>
/// <param name="Sites">The number of plants for which there is room.</param>
public sealed record AllelopathyRival(double Seeds, double Deaths, double Sites);

/// <summary>A shrub that poisons the ground against its rivals.</summary>
public interface IAllelopathy
{
    /// <summary>T, the toxin in ppm at <paramref name="distance"/> metres from the leaf tips.</summary>
    double Toxin(double distance, AllelopathyGround ground);

    /// <summary>h, from 0 (no harm) to 1 (no seed germinates), at a <paramref name="toxin"/> in ppm.</summary>
    double Hindrance(double toxin, AllelopathyGround ground);

    /// <summary>G, the share of seeds that germinate at <paramref name="distance"/> metres from the leaf tips.</summary>
    double Germination(double distance, AllelopathyGround ground);

    /// <summary>The width in metres of the zone in which germination is hindered at all. It may be 0.</summary>
    double ZoneWidth(AllelopathyGround ground);

    /// <summary>The exact mean of the germination over the whole strip.</summary>
    double MeanGermination(AllelopathyGround ground);

    /// <summary>A run of the rival's population with Heun's method, for which <paramref name="integrator"/> has the loop ready.</summary>
    Trajectory<double> Simulate(double start, AllelopathyGround ground, AllelopathyRival rival, double dt, int steps, IIntegrator integrator);

    /// <summary>The number of plants at which the rival settles in the long run, which is 0 if it dies out.</summary>
    double SettledPopulation(AllelopathyGround ground, AllelopathyRival rival);

    /// <summary>The same ground under <paramref name="rain"/> cm a day, when each cm takes the share <paramref name="loss"/> of the toxin that is left.</summary>
    AllelopathyGround InRain(AllelopathyGround ground, double rain, double loss);

    /// <summary>Your own choice of the loss per cm of rain, between 0 and 1. The handout says what it must achieve.</summary>
    double LossPerCentimetre { get; }
}
