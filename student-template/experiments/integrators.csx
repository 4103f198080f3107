// How does each method's error shrink with its step? Run this with: ./poplab lab experiments/integrators.csx
// Try other steps, and then a faster decay, such as -25 * y[0]. At which step does Euler's method blow up?
var methods = new Integrators();
RateFunction decay = (time, y) => [-2 * y[0]];
double[] start = [1];

// The true solution is exp(-2t). This is the error at t = 2.
double Error(StepMethod method, int steps) =>
    Math.Abs(methods.Run(method, decay, start, dt: 2.0 / steps, steps).Last.State[0] - Math.Exp(-4));

TimePlot(
    "Decay with a step of 0.4",
    ("Euler", methods.Run(methods.EulerStep, decay, start, dt: 0.4, steps: 5)),
    ("Heun", methods.Run(methods.HeunStep, decay, start, dt: 0.4, steps: 5)),
    ("RK4", methods.Run(methods.RungeKutta4Step, decay, start, dt: 0.4, steps: 5)));

// Each row halves the step. By what factor does each error fall?
Table(new[] { 10, 20, 40, 80 }.Select(steps => new
{
    Step = 2.0 / steps,
    Euler = Error(methods.EulerStep, steps),
    Heun = Error(methods.HeunStep, steps),
    RK4 = Error(methods.RungeKutta4Step, steps),
}));
