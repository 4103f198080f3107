// Can you rescue the other birds from fierce titmice?
var model = new FeederBirds();
var c = new FeederConstants(Perches: 4, Displacement: 3, TitmouseBirths: 0.6, TitmouseDeaths: 0.15, OtherBirths: 0.7, OtherDeaths: 0.1);

TimePlot("A titmouse finds the feeder", model.Simulate(new FeederFlock(1, 20), c, dt: 0.5, steps: 300, Integrator));
Console.WriteLine($"The others persist below a displacement of {model.CriticalDisplacement(c):F2}.");
Sweep("Safer lives for the others", "their deaths per head", from: 0.04, to: 0.12, points: 41, deaths => model.SteadyState(c with { OtherDeaths = deaths }));

// Try: sweep Perches from 1 to 20 instead, with fierce titmice and then with mild ones (Displacement 1.5).
