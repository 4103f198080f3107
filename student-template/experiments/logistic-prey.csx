// Which oscillations can a predator with logistic prey show?
var model = new LogisticPrey();

Trajectory<PredatorPrey> RunWith(double killsPerOffspring)
{
    var c = model.FromDaily(r: 0.1, k: 10000, b: 0.001, s: 0.05, killsPerOffspring);
    Console.WriteLine($"{killsPerOffspring} kills per offspring: {model.Classify(c)}");
    return model.Simulate(new PredatorPrey(1000, 20), c, dt: 0.1, steps: 10000, Integrator);
}

TimePlot("Efficient predators", RunWith(8));
PhasePlot("Less and less efficient predators", ("50 kills", RunWith(50)), ("170 kills", RunWith(170)), ("250 kills", RunWith(250)));

// Try: can any constants make the swings grow, or keep their size? If they seem to, halve dt before you believe it.
// Then compare the run for 8 kills with the one in discrete-logistic-prey.csx.
