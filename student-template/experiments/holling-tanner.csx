// When does Holling and Tanner's model keep cycling?
var model = new HollingTanner();
var classic = new HollingTannerConstants(R: 0.4, K: 900, U: 2.5, HalfFull: 200, S: 0.1, J: 0.5);
var changed = classic with { HalfFull = 100 };
var start = new PredatorPrey(25, 5);

PhasePlot(
    "Predators that fill up sooner",
    ("classic", model.Simulate(start, classic, dt: 0.1, steps: 3000, Integrator)),
    ("changed", model.Simulate(start, changed, dt: 0.1, steps: 3000, Integrator)));

// Small swings grow where this curve is above zero.
Sweep("Real part of the eigenvalues", "s", from: 0.02, to: 0.3, points: 40, s => model.InnerEigenvalues(changed with { S = s }).Max(each => each.Real));

// Try: choose an S from the sweep that calms the changed model, and check it with a run. Can SimulateLeslieGower ever keep cycling?
