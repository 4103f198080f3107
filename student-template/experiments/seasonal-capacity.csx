// Run with: poplab lab experiments/seasonal-capacity.csx
var model = new SeasonalCapacity();
var c = new SeasonalCapacityConstants(R: 0.3, Lowest: 30, Slope: 6);

// Which of the two notices the seasons more? Try an r of 0.02 as well.
var slow = model.Simulate(60, c with { R = 0.08 }, 0.1, 2080, Integrator);
var fast = model.Simulate(60, c with { R = 1.2 }, 0.1, 2080, Integrator);
TimePlot("Slow and fast breeders", ("r 0.08", slow), ("r 1.2", fast));

// The capacity peaks in week 26. When does the population?
Sweep("The week of the first peak", "r", from: 0.1, to: 1.5, points: 15, r => model.PeakOf(model.Simulate(60, c with { R = r }, 0.1, 520, Integrator)).Week);
