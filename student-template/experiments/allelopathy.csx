// Run with: poplab lab experiments/allelopathy.csx
var model = new Allelopathy();
var dry = new AllelopathyGround(AtTips: 60, Reach: 3, Harmless: 20, Lethal: 60, CleanGermination: 0.8, Strip: 2.5);
var rival = new AllelopathyRival(Seeds: 2, Deaths: 1.1, Sites: 500);

// With 2 cm of rain a day: which losses let the rival reach 80 plants, and which leave a zone?
Sweep("The rival in rain", "loss per cm", from: 0, to: 0.6, points: 31, loss => model.SettledPopulation(model.InRain(dry, 2, loss), rival));
Sweep("The zone in rain", "loss per cm", from: 0, to: 0.6, points: 31, loss => model.ZoneWidth(model.InRain(dry, 2, loss)));

// Thin out the shrubs. How wide must the strip be for the rival to last without any rain?
TimePlot("Two strips",
    ("2.5 m", model.Simulate(40, dry, rival, 0.25, 200, Integrator)),
    ("5 m", model.Simulate(40, dry with { Strip = 5 }, rival, 0.25, 200, Integrator)));
