// Does a cull of sparrows ever pay?
var model = new SparrowsAndCrops();
var c = new SparrowConstants(R: 3, K: 100, A: 0.05, B: 0.01, F: 0.06, M: 1.8, P: 0.12, G: 1.1, L: 20);
var start = model.SteadyState(c.L, c);

Trajectory<SparrowField> RunWith(double rate) =>
    model.Simulate(start, c, new SparrowCull(rate, From: 2.5, Until: 6.5), dt: 0.04, steps: 500, Integrator);

TimePlot("The campaign", RunWith(2.5));
Sweep("Mean crop over twenty years", "culling rate", from: 0, to: 4, points: 21, rate => RunWith(rate).Average(row => row.State.Crop));
Console.WriteLine(model.Balance(c));

// Try: make the sparrows greedier (B), or poorer hunters (P). Then raise M until insects cannot live in this field at all.
