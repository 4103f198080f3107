// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class Malthus : IMalthus
{
    public double GrowthPerHead(MalthusCensus census)
    {
        double b = census.Births / census.Population / census.Years;
        double d = census.Deaths / census.Population / census.Years;
        return b - d;
    }

    public double Rate(double n, double r)
    {
        return n * r;
    }

    public Trajectory<double> Simulate(double start, double r, double dt, int steps, IIntegrator integrator)
    {
        Trajectory<double> run = new Trajectory<double>();
        double n = start;
        double time = 0;
        run.Add(time, n);
        for (int i = 1; i <= steps; i++)
        {
            n = n * (1 + r * dt);
            time = time + dt;
            run.Add(time, n);
        }
        return run;
    }

    public double Exact(double start, double r, double time)
    {
        return start * Math.Pow(Math.E, r * time);
    }

    public double DoublingTime(double r)
    {
        return Math.Log(2) / r;
    }

    public double HalvingTime(double r)
    {
        return Math.Log(0.5) / r;
    }

    public MalthusReason WhyNoGrowthAtZero
    {
        get
        {
            return MalthusReason.EveryNewbornNeedsAParent;
        }
    }

    public MalthusAddition WhatGivesGrowthAtZero
    {
        get
        {
            return MalthusAddition.Immigration;
        }
    }
}
