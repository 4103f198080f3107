namespace PopLab.Checks;

/// <summary>The integrator that checks hand to a model. Submissions are not compiled against this assembly, so they cannot name it.</summary>
internal sealed class CourseIntegrator : IIntegrator
{
    public static readonly CourseIntegrator Instance = new();

    public Trajectory<TState> Euler<TState>(Func<TState, TState> rates, TState start, double dt, int steps) =>
        Run(Steppers.Euler, (_, now) => rates(now), start, dt, steps);

    public Trajectory<TState> Euler<TState>(Func<double, TState, TState> rates, TState start, double dt, int steps) =>
        Run(Steppers.Euler, rates, start, dt, steps);

    public Trajectory<TState> Heun<TState>(Func<TState, TState> rates, TState start, double dt, int steps) =>
        Run(Steppers.Heun, (_, now) => rates(now), start, dt, steps);

    public Trajectory<TState> Heun<TState>(Func<double, TState, TState> rates, TState start, double dt, int steps) =>
        Run(Steppers.Heun, rates, start, dt, steps);

    public Trajectory<TState> RungeKutta4<TState>(Func<TState, TState> rates, TState start, double dt, int steps) =>
        Run(Steppers.RungeKutta4, (_, now) => rates(now), start, dt, steps);

    public Trajectory<TState> RungeKutta4<TState>(Func<double, TState, TState> rates, TState start, double dt, int steps) =>
        Run(Steppers.RungeKutta4, rates, start, dt, steps);

    public static Trajectory<TState> Run<TState>(Stepper step, Func<double, TState, TState> rates, TState start, double dt, int steps)
    {
        Slopes slopes = (time, y) => StateShape<TState>.ToNumbers(rates(time, StateShape<TState>.FromNumbers(y)));
        var now = StateShape<TState>.ToNumbers(start);
        var run = new Trajectory<TState> { { 0, StateShape<TState>.FromNumbers(now) } };
        for (var i = 0; i < steps; i++)
        {
            now = step(slopes, i * dt, now, dt);
            run.Add((i + 1) * dt, StateShape<TState>.FromNumbers(now));
        }

        return run;
    }
}
