// Which pairs of terms calm the swings, and which feed them?
var model = new FunctionalResponses();
var c = new ResponseConstants(R: 0.9, Capacity: 4, GrowthPower: 0.35, B: 0.55, Appetite: 1.5, D: 1.2, A: 0.7, AttackPower: 0.6, E: 0.4, M: 0.24);

foreach (var attack in Enum.GetValues<ResponseAttack>())
{
    foreach (var growth in Enum.GetValues<ResponseGrowth>())
    {
        Console.WriteLine($"{attack} attack, {growth} growth: {model.Effect(attack, growth, c)}");
    }
}

var run = model.Simulate(new PredatorPrey(1, 1), ResponseAttack.Holling, ResponseGrowth.Pielou, c, dt: 0.05, steps: 3000, Integrator);
PhasePlot("Holling with Pielou", run);

// Try: lower Capacity until this pair stabilises. Then raise M to 0.35: what becomes of Takahashi's attack with constant growth?
