// Run with: poplab lab experiments/harvesting.csx
var model = new Harvesting();
var c = new HarvestingConstants(R: 0.1, K: 100, Harvest: 2.4);

// The two quotas differ by less than a tenth. For how long would a manager see no difference?
var careful = model.Simulate(100, c, 0.1, 4000, Integrator);
var greedy = model.Simulate(100, c with { Harvest = 2.6 }, 0.1, 4000, Integrator);
TimePlot("Two quotas", ("harvest 2.4", careful), ("harvest 2.6", greedy));

// A bad year takes 40 % of the careful stock. Try a harvest of 2, and of 2.49.
Console.WriteLine($"It recovers: {model.Survives(careful.Last.State * 0.6, c)}");

Sweep("The critical limit", "harvest", from: 0, to: 2.45, points: 50, harvest => model.CriticalLimit(c with { Harvest = harvest }));
