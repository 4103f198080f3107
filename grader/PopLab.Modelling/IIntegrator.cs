namespace PopLab;

/// <summary>
/// Correct integrators, handed to your model so that you need not write the loop again. Each takes the rates as a
/// function, such as <c>now => Rates(now, c)</c> or <c>(time, now) => Rates(time, now, c)</c>, and returns
/// <c>steps + 1</c> rows from time 0. A state is a number, an array of numbers, or a record of numbers.
/// </summary>
public interface IIntegrator
{
    /// <summary>Euler's method, for rates that depend on the state alone.</summary>
    Trajectory<TState> Euler<TState>(Func<TState, TState> rates, TState start, double dt, int steps);

    /// <summary>Euler's method, for rates that also depend on time.</summary>
    Trajectory<TState> Euler<TState>(Func<double, TState, TState> rates, TState start, double dt, int steps);

    /// <summary>Heun's method (improved Euler), for rates that depend on the state alone.</summary>
    Trajectory<TState> Heun<TState>(Func<TState, TState> rates, TState start, double dt, int steps);

    /// <summary>Heun's method (improved Euler), for rates that also depend on time.</summary>
    Trajectory<TState> Heun<TState>(Func<double, TState, TState> rates, TState start, double dt, int steps);

    /// <summary>The classical fourth-order Runge-Kutta method, for rates that depend on the state alone.</summary>
    Trajectory<TState> RungeKutta4<TState>(Func<TState, TState> rates, TState start, double dt, int steps);

    /// <summary>The classical fourth-order Runge-Kutta method, for rates that also depend on time.</summary>
    Trajectory<TState> RungeKutta4<TState>(Func<double, TState, TState> rates, TState start, double dt, int steps);
}
