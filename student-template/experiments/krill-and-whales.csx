// Run with: poplab lab experiments/krill-and-whales.csx
var model = new KrillAndWhales();
var ocean = new KrillAndWhalesConstants(R: 1.2, M: 500, A: 0.004, S: 0.08, J: 0.4);

// Let the whales breed ten times as fast. Do they end anywhere else? Do they overshoot?
TimePlot("Recovery", model.Simulate(new KrillWhales(Krill: 450, Whales: 5), ocean, 0.25, 400));

// Less sea ice may mean less krill. Does half the capacity mean half the whales?
Sweep("Where they settle", "capacity for krill", from: 50, to: 1000, points: 20, capacity => model.Coexistence(ocean with { M = capacity }));

// Part 2: try M = 200, 5000 and 90.
var wood = new DampedBirthsConstants(A: 2, B: 0.02, G: 0.01, D: 1.06, M: 500);
PhasePlot("Damped births", model.SimulateDamped(new PredatorPrey(Prey: 100, Predators: 15), wood, 0.01, 2500));
