// When can two competitors live together? Run this with: ./poplab lab experiments/competition.csx
// Try Alpha and Beta both above 1. Does the start matter now? Do R1 and R2 ever change who wins?
var model = new Competition();
var c = new CompetitionConstants(R1: 0.8, R2: 1, K1: 300, K2: 300, Alpha: 0.5, Beta: 0.6);

Trajectory<Competitors> RunFrom(double species1, double species2, CompetitionConstants constants) =>
    model.Simulate(new Competitors(species1, species2), constants, dt: 0.1, steps: 2000, Integrator);

PhasePlot("Three starts", ("even", RunFrom(10, 10, c)), ("1 ahead", RunFrom(200, 10, c)), ("2 ahead", RunFrom(10, 200, c)));

// "c with { Alpha = alpha }" is a copy of c with one constant changed.
Sweep("Where the contest ends", "Alpha", from: 0, to: 1.5, points: 16, alpha => RunFrom(10, 10, c with { Alpha = alpha }).Last.State);
