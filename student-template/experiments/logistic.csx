// Where does a population end up, and how soon? Run this with: ./poplab lab experiments/logistic.csx
// Try other starts, rates and capacities. Then try R = 2.5 with dt: 1. Is what you see biology, or the method?
var model = new Logistic();
var c = new LogisticConstants(R: 0.1, K: 100);

var fromBelow = model.Simulate(start: 2, c, dt: 0.1, steps: 1200, Integrator);
var fromAbove = model.Simulate(start: 120, c, dt: 0.1, steps: 1200, Integrator);
Table(fromBelow, every: 100);
TimePlot("Two starts, one capacity", ("from 2", fromBelow), ("from 120", fromAbove));

// "c with { R = r }" is a copy of c with one constant changed.
Sweep("The population at time 50", "r", from: 0.02, to: 0.2, points: 19, r =>
    model.Simulate(start: 2, c with { R = r }, dt: 0.1, steps: 500, Integrator).Last.State);
