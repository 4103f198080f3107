namespace PopLab.Checks;

/// <summary>The integrator that checks hand to a model. Submissions are not compiled against this assembly, so they cannot name it.</summary>
internal sealed class CourseIntegrator : IIntegrator
{
    public static readonly CourseIntegrator Instance = new();

    public Trajectory<TState> Euler<TState>(Func<TState, TState> rates, TState start, double dt, int steps) =>
        Stepper.Euler.Run((_, now) => rates(now), start, dt, steps);

    public Trajectory<TState> Euler<TState>(Func<double, TState, TState> rates, TState start, double dt, int steps) =>
        Stepper.Euler.Run(rates, start, dt, steps);

    public Trajectory<TState> Heun<TState>(Func<TState, TState> rates, TState start, double dt, int steps) =>
        Stepper.Heun.Run((_, now) => rates(now), start, dt, steps);

    public Trajectory<TState> Heun<TState>(Func<double, TState, TState> rates, TState start, double dt, int steps) =>
        Stepper.Heun.Run(rates, start, dt, steps);

    public Trajectory<TState> RungeKutta4<TState>(Func<TState, TState> rates, TState start, double dt, int steps) =>
        Stepper.RungeKutta4.Run((_, now) => rates(now), start, dt, steps);

    public Trajectory<TState> RungeKutta4<TState>(Func<double, TState, TState> rates, TState start, double dt, int steps) =>
        Stepper.RungeKutta4.Run(rates, start, dt, steps);
}
