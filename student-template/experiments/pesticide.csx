// Run with: poplab lab experiments/pesticide.csx
var model = new Pesticide();
var classic = new PesticideConstants(R: 0.1, G: 0.002, M: 0.2, H: 0.0002);
var start = new PredatorPrey(Prey: 1500, Predators: 50);

var unsprayed = model.Simulate(start, classic, 0.1, 2000, Integrator);
Console.WriteLine("Peaks: " + string.Join(", ", model.PeakTimes(unsprayed).Select(time => Math.Round(time, 1))));
Console.WriteLine("Troughs: " + string.Join(", ", model.TroughTimes(unsprayed).Select(time => Math.Round(time, 1))));

// Row 300 is time 30. Try the rows of your two times, then a stronger dose. Is stronger always better?
var sprayed = model.SimulateSprayed(start, classic, new PesticideSpray(Row: 300, Survival: 0.55), 0.1, 2000, Integrator);
PhasePlot("One spray", ("no spray", unsprayed), ("sprayed", sprayed));

Sweep("Later swings", "time of the spray", from: 1, to: 90, points: 40, time =>
{
    var spray = new PesticideSpray((int)Math.Round(time / 0.1), Survival: 0.55);
    return model.SwingFrom(model.SimulateSprayed(start, classic, spray, 0.1, 2000, Integrator), spray.Row);
});
