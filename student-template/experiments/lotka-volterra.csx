// What sets the size of a cycle? Run this with: ./poplab lab experiments/lotka-volterra.csx
// Try other starts: what happens at 1000 prey and 50 predators? Then try a step of 1, and of 5.
var model = new LotkaVolterra();
var c = new LotkaVolterraConstants(R: 0.1, G: 0.002, M: 0.2, H: 0.0002);

var run = model.Simulate(new PredatorPrey(1500, 50), c, dt: 0.1, steps: 2000);
Table(run, every: 200);
TimePlot("The classic cycle", run);
Csv("classic-cycle", run);

PhasePlot(
    "Three starts",
    ("1200 prey", model.Simulate(new PredatorPrey(1200, 50), c, dt: 0.1, steps: 600)),
    ("1500 prey", run),
    ("2500 prey", model.Simulate(new PredatorPrey(2500, 50), c, dt: 0.1, steps: 600)));

// If the prey breed faster, who gains? "c with { R = r }" is a copy of c with one constant changed.
Sweep("Mean number of predators", "r", from: 0.05, to: 0.3, points: 11, r =>
    model.Simulate(new PredatorPrey(1500, 50), c with { R = r }, dt: 0.1, steps: 5000).Average(row => row.State.Predators));
