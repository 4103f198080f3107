// Run with: poplab lab experiments/adriatic-fishery.csx
var model = new AdriaticFishery();
var constants = new AdriaticConstants(A: 0.8, B: 0.04, C: 0.6, D: 0.01);

// Move the start. The orbits change: do the means?
var start = new PredatorPrey(Prey: 120, Predators: 8);
Trajectory<PredatorPrey> Fished(double effort) => model.Simulate(start, constants, effort, 0.02, 3000, Integrator);

TimePlot("Peace and war", ("peace", Fished(0.4)), ("war", Fished(0.1)));
Sweep("Measured means", "effort", from: 0, to: 0.6, points: 13, effort => model.CycleMeans(Fished(effort)));

// What happens beyond your EffortLimit? Plot Fished(0.9).
