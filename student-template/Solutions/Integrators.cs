namespace PopLab.Solutions;

// Euler, Heun and Runge-Kutta
// The handout is exercises/integrators/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class Integrators : IIntegrators
{
    // The variables at time + dt by Euler's method, in a new array. f(time, y) gives the rates.
    public double[] EulerStep(RateFunction f, double time, double[] y, double dt)
    {
        throw new NotImplementedException();
    }

    // The variables at time + dt by Heun's method, in a new array.
    public double[] HeunStep(RateFunction f, double time, double[] y, double dt)
    {
        throw new NotImplementedException();
    }

    // The variables at time + dt by the classical Runge-Kutta method, in a new array.
    public double[] RungeKutta4Step(RateFunction f, double time, double[] y, double dt)
    {
        throw new NotImplementedException();
    }

    // The start at time 0, then a row after every call of step(f, time, y, dt): row i is at time i * dt.
    public Trajectory<double[]> Run(StepMethod step, RateFunction f, double[] start, double dt, int steps)
    {
        throw new NotImplementedException();
    }

    // A method's order p, given that halving dt divides its error by 2 to the power p.
    public double ObservedOrder(double error, double errorAtHalfStep)
    {
        throw new NotImplementedException();
    }
}
