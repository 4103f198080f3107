namespace PopLab.Syllabus.Tests;

public class HawksAndSquirrelsTests
{
    private static readonly HawksAndSquirrelsConstants Classic = new(A: 2, B: 0.02, G: 0.01, D: 1.06);
    private static readonly PredatorPrey Start = new(100, 15);
    private readonly HawksAndSquirrels model = new();

    [Fact]
    public void The_table_is_Shiflet_and_Shiflets_to_its_last_digit()
    {
        var table = model.MonthlyTable(Start, Classic, 1000, 12);

        table.Select(row => row.State.Prey)
            .ShouldPrintAs(100.00m, 449.58m, 30.43m, 5.63m, 10.54m, 45.61m, 244.25m, 215.76m, 7.91m, 6.52m, 21.30m, 109.68m, 470.44m);
        table.Select(row => row.State.Predators)
            .ShouldPrintAs(15.00m, 62.00m, 280.24m, 108.55m, 40.32m, 17.59m, 19.97m, 298.60m, 173.18m, 63.69m, 24.81m, 14.61m, 74.28m);
    }

    [Fact]
    public void Runge_Kutta_is_up_to_eleven_animals_from_the_table()
    {
        var exact = model.Orbit(Start, Classic, 0.001, 12_000, Integrator).Where((_, i) => i % 1000 == 0);

        exact.Zip(
            model.MonthlyTable(Start, Classic, 1000, 12),
            (a, b) => Math.Max(Math.Abs(a.State.Prey - b.State.Prey), Math.Abs(a.State.Predators - b.State.Predators)))
            .Max().ShouldPrintAs(11m);
    }

    [Fact]
    public void The_exact_orbit_has_the_known_period_and_peaks_and_turns_counter_clockwise()
    {
        const double Dt = 0.0002;
        var run = model.Orbit(Start, Classic, Dt, 28_000, Integrator);

        var (before, after) = run.Zip(run.Skip(1)).First(pair => pair.First.State.Prey < 100 && pair.Second.State.Prey >= 100);
        (before.Time + Dt * Math.Log(100 / before.State.Prey) / Math.Log(after.State.Prey / before.State.Prey)).ShouldPrintAs(5.4557696m);
        (run.Max(row => row.State.Prey), run.Max(row => row.State.Predators)).ShouldPrintAs(474.4687m, 321.6204m);
        model.Coexistence(Classic).ShouldPrintAs(106.0000000m, 100.0000000m);

        // Right of the equilibrium, the orbit climbs.
        model.Rates(new(400, 100), Classic).Predators.Should().BePositive();
        model.Turning.Should().Be(HawksTurning.CounterClockwise);
    }

    [Fact]
    public void The_quiz_constants_give_the_unlabelled_equations() =>
        // With x = 10 and y = 100: y' = 140 - 50 and x' = 3 - 7.
        model.Rates(new(Prey: 100, Predators: 10), model.QuizConstants).ShouldPrintAs(90.0000000m, -4.0000000m);

    [Fact]
    public void Both_chosen_sets_stand_still_at_the_target() =>
        model.BalancedSets().Select(c => model.Rates(new(3000, 500), c)).ShouldPrintAs(0.0000000m, 0.0000000m, 0.0000000m, 0.0000000m);
}
