namespace PopLab.Solutions;

public class Malthus : IMalthus
{
    public double GrowthPerHead(MalthusCensus census) => (census.Births - census.Deaths) / (census.Population * census.Years);

    public double Rate(double n, double r) => r * n;

    public Trajectory<double> Simulate(double start, double r, double dt, int steps, IIntegrator integrator) =>
        integrator.Euler(n => Rate(n, r), start, dt, steps);

    public double Exact(double start, double r, double time) => start * Math.Exp(r * time);

    public double DoublingTime(double r) => Math.Log(2) / r;

    public double HalvingTime(double r) => Math.Log(0.5) / r;

    public MalthusReason WhyNoGrowthAtZero => MalthusReason.EveryNewbornNeedsAParent;

    public MalthusAddition WhatGivesGrowthAtZero => MalthusAddition.Immigration;
}
