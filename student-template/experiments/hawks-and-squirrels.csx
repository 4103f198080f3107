// Run with: poplab lab experiments/hawks-and-squirrels.csx
var model = new HawksAndSquirrels();
var classic = new HawksAndSquirrelsConstants(A: 2, B: 0.02, G: 0.01, D: 1.06);
var start = new PredatorPrey(Prey: 100, Predators: 15);

// Compare this with the handout's table. How many digits survive with 100 steps a month, or with 10,000?
Table(model.MonthlyTable(start, classic, 1000, 12));

// Make the step smaller. How small must it be before the two methods agree by eye?
var euler = model.Simulate(start, classic, 0.01, 1200);
var rungeKutta = model.Orbit(start, classic, 0.01, 1200, Integrator);
PhasePlot("Two methods", ("Euler", euler), ("Runge-Kutta", rungeKutta));
