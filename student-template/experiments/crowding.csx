// Run with: poplab lab experiments/crowding.csx
var model = new Crowding();

// Crowding acts mostly on the births of one species, and mostly on the deaths of the other.
var fewerBirths = new CrowdingConstants(B0: 0.9, D0: 0.3, Beta: 0.0029, Delta: 0.0001);
var moreDeaths = new CrowdingConstants(B0: 0.9, D0: 0.3, Beta: 0.0001, Delta: 0.0029);

// Could a yearly head count tell them apart? What would you have to count instead?
TimePlot("Two kinds of crowding",
    ("fewer births", model.Simulate(10, fewerBirths, 0.25, 60, Integrator)),
    ("more deaths", model.Simulate(10, moreDeaths, 0.25, 60, Integrator)));
Console.WriteLine($"Births a year at the capacity: {model.BirthsAtCapacity(fewerBirths)} and {model.BirthsAtCapacity(moreDeaths)}");

// A harsher climate raises deaths at every density. Does that change only r?
Sweep("The capacity", "d0", from: 0.1, to: 0.85, points: 16, d0 => model.Capacity(moreDeaths with { D0 = d0 }));
