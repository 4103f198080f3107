// Run with: poplab lab experiments/delayed-logistic.csx
var model = new DelayedLogistic();
var c = new DelayedLogisticConstants(R: 0.5, K: 1000);

// Try each lag from 0 to 5, and more steps. Which swings die away, and which last?
var lag = 3;
var crowding = model.WithCrowdingLag(2, c, lag, 50);
TimePlot("Two kinds of lag", ("crowding", crowding), ("maturation", model.WithMaturationLag(2, c, lag, 50)));
Table(crowding, every: 5);

// How slowly must a population grow for this lag to do no harm?
Sweep("The peak", "r", from: 0.05, to: 0.6, points: 12, r => model.PeakOf(model.WithCrowdingLag(2, c with { R = r }, lag, 300)).Population);
