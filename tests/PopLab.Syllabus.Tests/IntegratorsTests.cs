namespace PopLab.Syllabus.Tests;

public class IntegratorsTests
{
    private readonly Integrators model = new();

    private StepMethod[] Steps => [model.EulerStep, model.HeunStep, model.RungeKutta4Step];

    [Fact]
    public void One_step_of_growth_gives_the_known_values() =>
        Steps.Select(step => step((_, y) => y, 0, [1], 0.1)).ShouldPrintAs(1.1000000000m, 1.1050000000m, 1.1051708333m);

    [Fact]
    public void The_orders_are_1_2_and_4_on_a_system_that_depends_on_time()
    {
        // The solution of y0' = 2t y1, y1' = -2t y0 from (0, 1) is (sin t², cos t²).
        double Error(StepMethod step, int steps) =>
            Math.Abs(model.Run(step, (t, y) => [2 * t * y[1], -2 * t * y[0]], [0, 1], 1.0 / steps, steps).Last.State[1] - Math.Cos(1));

        Steps.Select(step => model.ObservedOrder(Error(step, 100), Error(step, 200))).ShouldPrintAs(1.0m, 2.0m, 4.0m);
    }

    [Fact]
    public void The_integrator_that_checks_hand_out_gives_the_known_values_too() =>
        new[] { Integrator.Euler(y => y, 1.0, 0.1, 1), Integrator.Heun(y => y, 1.0, 0.1, 1), Integrator.RungeKutta4(y => y, 1.0, 0.1, 1) }
            .Select(run => run.Last.State).ShouldPrintAs(1.1000000000m, 1.1050000000m, 1.1051708333m);

    // On y' = t² the three are the left sum, the trapezoid rule and Simpson's rule.
    [Fact]
    public void The_integrator_that_checks_hand_out_takes_each_stage_at_its_own_time() =>
        new[] { Integrator.Euler((t, _) => t * t, 0.0, 1, 2), Integrator.Heun((t, _) => t * t, 0.0, 1, 2), Integrator.RungeKutta4((t, _) => t * t, 0.0, 1, 2) }
            .Select(run => run.Last.State).ShouldPrintAs(1.0000000000m, 3.0000000000m, 2.6666666667m);
}
