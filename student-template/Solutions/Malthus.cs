namespace PopLab.Solutions;

// Exponential growth and decay
// The handout is exercises/malthus/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class Malthus : IMalthus
{
    // r, the growth per head and per year that the counts of census show.
    public double GrowthPerHead(MalthusCensus census)
    {
        throw new NotImplementedException();
    }

    // N', the growth of the whole population when its size is n.
    public double Rate(double n, double r)
    {
        throw new NotImplementedException();
    }

    // A run with Euler's method. integrator has the loop ready: see the handout.
    public Trajectory<double> Simulate(double start, double r, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The exact population at time, when it was start at time 0.
    public double Exact(double start, double r, double time)
    {
        throw new NotImplementedException();
    }

    // How long a growing population takes to double. r is positive.
    public double DoublingTime(double r)
    {
        throw new NotImplementedException();
    }

    // How long a shrinking population takes to halve. r is negative.
    public double HalvingTime(double r)
    {
        throw new NotImplementedException();
    }

    // Quiz: why is f(0) = 0 in any growth law N' = f(N) = N g(N)?
    public MalthusReason WhyNoGrowthAtZero => throw new NotImplementedException();

    // Quiz: which addition to a model would make f(0) positive?
    public MalthusAddition WhatGivesGrowthAtZero => throw new NotImplementedException();
}
