// The paradox of enrichment: what does more food do to the prey's worst year?
var model = new LimitCycles();
var c = new LimitCycleConstants(R: 1, K: 700, A: 1, D: 200, B: 0.5, M: 0.2);

Sweep("Fewest and most prey", "K", from: 200, to: 900, points: 36, k =>
    model.PreyRange(model.Simulate(new PredatorPrey(150, 150), c with { K = k }, dt: 0.2, steps: 5000, Integrator), after: 900));
Console.WriteLine($"The equilibrium is stable up to K = {model.CriticalCapacity(c):F1}.");

foreach (var state in new[] { new PredatorPrey(600, 150), new PredatorPrey(40, 230) })
{
    Console.WriteLine($"{state}: {model.SignsAt(state, now => model.PerHead(now, c))}");
}

// Try: hand SignsAt Lotka and Volterra's model, now => new KolmogorovGrowth(0.1 - 0.002 * now.Predators, 0.0002 * now.Prey - 0.2).
// Which condition does it break?
