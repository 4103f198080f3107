// Does the plot ever come to rest?
var model = new ResourceCompetition();
var c = new ResourceConstants(
    A: new ResourcePlant(TopBirths: 1.2, Deaths: 0.5, PhosphorusUse: 0.5, NitrogenUse: 0.25),
    B: new ResourcePlant(TopBirths: 1, Deaths: 0.5, PhosphorusUse: 0.25, NitrogenUse: 0.5),
    Phosphorus: new ResourceSupply(Renewal: 0.4, Enough: 12),
    Nitrogen: new ResourceSupply(Renewal: 0.4, Enough: 28));

var run = model.Simulate(new ResourcePlot(12, 12, 12, 28), c, dt: 0.1, steps: 2400, Integrator);
Table(run, every: 240);
TimePlot("Twenty years", run);
Console.WriteLine($"Rates at the end: {model.Rates(run.Last.State, c)}");

// Try: fertilise with more phosphorus, or with less nitrogen. Can either save B? What change to B itself would?
