namespace PopLab.Solutions;

// A shrub that poisons its rivals
// The handout is exercises/allelopathy/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class Allelopathy : IAllelopathy
{
    // T, the toxin in ppm at distance metres from the leaf tips.
    public double Toxin(double distance, AllelopathyGround ground)
    {
        throw new NotImplementedException();
    }

    // h, from 0 (no harm) to 1 (no seed germinates), at a toxin in ppm.
    public double Hindrance(double toxin, AllelopathyGround ground)
    {
        throw new NotImplementedException();
    }

    // G, the share of seeds that germinate at distance metres from the leaf tips.
    public double Germination(double distance, AllelopathyGround ground)
    {
        throw new NotImplementedException();
    }

    // The width in metres of the zone in which germination is hindered at all. It may be 0.
    public double ZoneWidth(AllelopathyGround ground)
    {
        throw new NotImplementedException();
    }

    // The exact mean of the germination over the whole strip.
    public double MeanGermination(AllelopathyGround ground)
    {
        throw new NotImplementedException();
    }

    // A run of the rival's population with Heun's method, for which integrator has the loop ready.
    public Trajectory<double> Simulate(double start, AllelopathyGround ground, AllelopathyRival rival, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The number of plants at which the rival settles in the long run, which is 0 if it dies out.
    public double SettledPopulation(AllelopathyGround ground, AllelopathyRival rival)
    {
        throw new NotImplementedException();
    }

    // The same ground under rain cm a day, when each cm takes the share loss of the toxin that is left.
    public AllelopathyGround InRain(AllelopathyGround ground, double rain, double loss)
    {
        throw new NotImplementedException();
    }

    // Your own choice of the loss per cm of rain, between 0 and 1. The handout says what it must achieve.
    public double LossPerCentimetre => throw new NotImplementedException();
}
