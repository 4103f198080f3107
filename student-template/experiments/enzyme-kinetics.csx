// Which step holds the reaction back? Run this with: ./poplab lab experiments/enzyme-kinetics.csx
// Speed up one step at a time, and see in which form the enzyme piles up next.
var model = new EnzymeKinetics();
var k = new RateConstants(K1: 0.005, K2: 0.005, K3: 0.01, K4: 0.001, K5: 0.1, K6: 0.1, K7: 0.01, K8: 0.1);
var start = new OrderedReactants(S: 100, B: 90, E: 10, ES: 0, ESB: 0, EQ: 0, P: 0, Q: 0);

var run = model.SimulateOrdered(start, k, dt: 0.1, steps: 400, Integrator);
Table(run, every: 50);
TimePlot("The ordered mechanism", run);

// "k with { K7 = k7 }" is a copy of k with one constant changed. Sweep the others in the same way.
Sweep("Products at time 40", "k7", from: 0.01, to: 1, points: 12, k7 =>
{
    var end = model.SimulateOrdered(start, k with { K7 = k7 }, dt: 0.1, steps: 400, Integrator).Last.State;
    return new { end.P, end.Q };
});
