// Run with: poplab lab experiments/malthus.csx
var model = new Malthus();

// Try r = 0, and two values of r that differ only a little. How far apart are they after 20 years?
var growing = model.Simulate(50, 0.1, 0.5, 40, Integrator);
var shrinking = model.Simulate(340, -0.07, 0.5, 40, Integrator);
TimePlot("Growth and decay", ("r 0.1", growing), ("r -0.07", shrinking));

// Halve the step and double the number of steps. What happens to the gap between the two columns?
Table(growing.Where((row, i) => i % 10 == 0).Select(row => new { row.Time, Euler = row.State, Exact = model.Exact(50, 0.1, row.Time) }).ToList());

Sweep("Doubling time", "r", from: 0.01, to: 0.2, points: 20, r => model.DoublingTime(r));
