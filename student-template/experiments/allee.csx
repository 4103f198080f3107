// Run with: poplab lab experiments/allee.csx
var model = new Allee();
var c = new AlleeConstants(R0: 0.2, Alpha: 0.000125, Eta: 60);

// You have 36 animals to release. Is one group better, or two in separate valleys?
var together = model.Simulate(36, c, 0.25, 200, Integrator);
var apart = model.Simulate(18, c, 0.25, 200, Integrator);
TimePlot("A reintroduction", ("one group of 36", together), ("each group of 18", apart));

// Find the threshold in this plot. Then lower Eta until it vanishes.
Sweep("The population after 100 years", "start", from: 1, to: 40, points: 40, start => model.Simulate(start, c, 0.25, 400, Integrator).Last.State);
