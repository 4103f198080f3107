// Run with: poplab lab experiments/sharks.csx
var model = new Sharks();
var classic = new SharkConstants(WhitetipBirths: 1, WhitetipDeaths: 0.27, BlacktipBirths: 1, BlacktipDeaths: 0.2);
var start = new SharkCounts(Whitetips: 20, Blacktips: 15);

// Compare this with the handout's table. How few extra whitetips turn the contest round?
var run = model.Simulate(start, classic, 0.001, 5000, Integrator);
Table(run, every: 1000);
TimePlot("Five months", run);

// Shrink the capacities. How small must the reef be before both species stay?
var capacity = new SharkCounts(Whitetips: 30, Blacktips: 25);
TimePlot("With capacities", model.SimulateLimited(start, classic, capacity, 0.01, 4000, Integrator));
