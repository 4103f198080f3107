namespace PopLab;

/// <summary>The right-hand side of y' = f(t, y): given a time and the variables, it returns a new array with the rate of each.</summary>
public delegate double[] RateFunction(double time, double[] y);

/// <summary>One step of some method, such as your own <c>EulerStep</c>: the variables at time + dt.</summary>
public delegate double[] StepMethod(RateFunction f, double time, double[] y, double dt);

/// <summary>Three ways to step through a system y' = f(t, y) of any size, and the loop that runs them.</summary>
public interface IIntegrators
{
    /// <summary>The variables at time + dt by Euler's method, in a new array. <c>f(time, y)</c> gives the rates.</summary>
    double[] EulerStep(RateFunction f, double time, double[] y, double dt);

    /// <summary>The variables at time + dt by Heun's method, in a new array.</summary>
    double[] HeunStep(RateFunction f, double time, double[] y, double dt);

    /// <summary>The variables at time + dt by the classical Runge-Kutta method, in a new array.</summary>
    double[] RungeKutta4Step(RateFunction f, double time, double[] y, double dt);

    /// <summary>The start at time 0, then a row after every call of <c>step(f, time, y, dt)</c>: row i is at time i * dt.</summary>
    Trajectory<double[]> Run(StepMethod step, RateFunction f, double[] start, double dt, int steps);

    /// <summary>A method's order p, given that halving dt divides its error by 2 to the power p.</summary>
    double ObservedOrder(double error, double errorAtHalfStep);
}
