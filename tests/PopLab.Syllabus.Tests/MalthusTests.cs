namespace PopLab.Syllabus.Tests;

public class MalthusTests
{
    private readonly Malthus model = new();

    // 60 more births than deaths among 2400 is 0.025 a head in a quarter of a year.
    [Fact]
    public void Growth_per_head_is_births_minus_deaths() => model.GrowthPerHead(new(2400, 210, 150, 0.25)).ShouldPrintAs(0.100000000m);

    // 50 e² and 50 × 1.05⁴⁰.
    [Fact]
    public void Euler_falls_behind_the_exact_solution()
    {
        model.Exact(50, 0.1, 20).ShouldPrintAs(369.4528049m);
        model.Simulate(50, 0.1, 0.5, 40, Integrator).Last.ShouldPrintAs(20.0000000m, 351.9994356m);
    }

    [Fact]
    public void The_population_doubles_and_halves_on_time()
    {
        model.DoublingTime(0.1).ShouldPrintAs(6.9314718m);
        model.Exact(50, 0.1, model.DoublingTime(0.1)).ShouldPrintAs(100.0000000m);
        model.Exact(340, -0.07, model.HalvingTime(-0.07)).ShouldPrintAs(170.0000000m);
    }

    [Fact]
    public void Nothing_grows_without_parents()
    {
        model.Rate(0, 0.1).ShouldPrintAs(0.000000000m);
        (model.WhyNoGrowthAtZero, model.WhatGivesGrowthAtZero).Should().Be((MalthusReason.EveryNewbornNeedsAParent, MalthusAddition.Immigration));
    }
}
