// A predator and its prey, a day at a time. Change a constant and run the script again.
var model = new DiscreteLogisticPrey();
var c = new DailyPreyConstants(R: 0.1, K: 10000, B: 0.001, S: 0.05, C: 8);
var start = new PredatorPrey(1000, 20);

Table(new[] { c });
var run = model.Simulate(start, c, days: 1000);
Table(run, every: 100);
TimePlot("1000 days", run);

// A day of -1 means that both species lasted.
Table(new[] { 2.0, 8, 12, 50, 150, 250 }.Select(kills => new
{
    C = kills,
    Fate = model.Classify(c with { C = kills }),
    Extinction = model.DayOfExtinction(model.Simulate(start, c with { C = kills }, days: 1000)),
}).ToList());

Sweep("A better patch", "K", from: 3000, to: 80000, points: 40, k => model.InnerEquilibrium(c with { C = 50, K = k }));

// Try: sweep R in the same way. Then set C to 50 above, and raise K until the run no longer settles.
