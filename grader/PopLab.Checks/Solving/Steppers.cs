namespace PopLab.Checks;

internal delegate double[] Slopes(double time, double[] y);

internal delegate double[] Stepper(Slopes slopes, double time, double[] y, double dt);

/// <summary>Explicit Runge-Kutta methods in which each stage builds on the one before it.</summary>
internal static class Steppers
{
    public static readonly Stepper Euler = Staged(nodes: [0], weights: [1]);
    public static readonly Stepper Heun = Staged(nodes: [0, 1], weights: [0.5, 0.5]);
    public static readonly Stepper RungeKutta4 = Staged(nodes: [0, 0.5, 0.5, 1], weights: [1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6]);

    private static Stepper Staged(double[] nodes, double[] weights) => (slopes, time, y, dt) =>
    {
        double[] next = [.. y], slope = y;
        for (var stage = 0; stage < nodes.Length; stage++)
        {
            slope = slopes(time + nodes[stage] * dt, stage == 0 ? y : Move(y, slope, nodes[stage] * dt, into: new double[y.Length]));
            Move(next, slope, weights[stage] * dt, into: next);
        }

        return next;
    };

    private static double[] Move(double[] from, double[] slope, double span, double[] into)
    {
        if (slope.Length != from.Length)
        {
            throw new BadResultException($"Your rates have {slope.Length} numbers, but the state has {from.Length}.");
        }

        for (var i = 0; i < into.Length; i++)
        {
            into[i] = from[i] + span * slope[i];
        }

        return into;
    }
}
