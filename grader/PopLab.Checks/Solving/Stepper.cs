namespace PopLab.Checks;

/// <summary>An explicit Runge-Kutta method in which each stage builds on the one before it.</summary>
internal sealed class Stepper(double[] nodes, double[] weights)
{
    public static readonly Stepper Euler = new(nodes: [0], weights: [1]);
    public static readonly Stepper Heun = new(nodes: [0, 1], weights: [0.5, 0.5]);
    public static readonly Stepper RungeKutta4 = new(nodes: [0, 0.5, 0.5, 1], weights: [1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6]);

    public Trajectory<TState> Run<TState>(Func<double, TState, TState> rates, TState start, double dt, int steps)
    {
        var shape = StateShape<TState>.Instance;
        var now = shape.ToNumbers(start);
        double[] next = new double[now.Length], trial = new double[now.Length], slope = new double[now.Length];
        var run = new Trajectory<TState> { { 0, shape.FromNumbers(now) } };
        for (var i = 0; i < steps; i++)
        {
            for (var stage = 0; stage < nodes.Length; stage++)
            {
                var state = shape.FromNumbers(stage == 0 ? now : Move(now, slope, nodes[stage] * dt, into: trial));
                var change = rates(i * dt + nodes[stage] * dt, state);
                if (shape.Width(change) != now.Length)
                {
                    throw new BadResultException($"Your rates have {shape.Width(change)} numbers, but the state has {now.Length}.");
                }

                shape.Copy(change, slope, start: 0);
                Move(stage == 0 ? now : next, slope, weights[stage] * dt, into: next);
            }

            (now, next) = (next, now);
            run.Add((i + 1) * dt, shape.FromNumbers(now));
        }

        return run;
    }

    private static double[] Move(double[] from, double[] slope, double span, double[] into)
    {
        for (var i = 0; i < into.Length; i++)
        {
            into[i] = from[i] + span * slope[i];
        }

        return into;
    }
}
