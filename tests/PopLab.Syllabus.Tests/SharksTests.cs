namespace PopLab.Syllabus.Tests;

public class SharksTests
{
    private static readonly SharkConstants Classic = new(1, 0.27, 1, 0.2);
    private readonly Sharks model = new();

    [Fact]
    public void The_table_is_Shiflet_and_Shiflets_to_its_last_digit()
    {
        var months = model.Simulate(new(20, 15), Classic, 0.001, 5000, Integrator).Where((_, i) => i % 1000 == 0).ToList();

        months.Select(row => row.State.Whitetips).ShouldPrintAs(20.00m, 6.57m, 4.69m, 3.08m, 0.99m, 0.02m);
        months.Select(row => row.State.Blacktips).ShouldPrintAs(15.00m, 5.37m, 4.84m, 6.00m, 10.83m, 27.43m);
    }

    [Fact]
    public void The_inner_equilibrium_is_the_known_saddle()
    {
        model.Equilibria(Classic).Select(each => each.State).ShouldPrintAs(0.0000000m, 0.0000000m, 5.0000000m, 3.7037037m);
        model.Equilibria(Classic).Select(each => each.Stability).Should().Equal(Stability.Unstable, Stability.Saddle);
    }

    // 1 - W / 4 = 0.27 B and 1 - B / 3 = 0.2 W give W = 0.76 / 0.352 and B = 0.6 / 0.352.
    [Fact]
    public void On_a_small_reef_both_species_settle_together()
    {
        var inner = model.LimitedEquilibria(Classic, new(4, 3)).Single(each => each.Stability == Stability.Stable);

        inner.State.ShouldPrintAs(2.1590909m, 1.7045455m);
        model.SimulateLimited(new(20, 15), Classic, new(4, 3), 0.05, 5000, Integrator).Last.State.ShouldPrintAs(2.1590909m, 1.7045455m);
    }

    [Theory]
    [InlineData(4, 3, 4)]
    [InlineData(8, 3, 3)]
    [InlineData(4, 9, 3)]
    [InlineData(8, 9, 4)]
    public void A_push_dies_away_at_exactly_the_equilibria_labelled_stable(double whitetips, double blacktips, int count)
    {
        var equilibria = model.LimitedEquilibria(Classic, new(whitetips, blacktips));

        equilibria.Should().HaveCount(count);
        foreach (var (state, stability) in equilibria)
        {
            var end = model.SimulateLimited(
                new(state.Whitetips + 0.02, state.Blacktips + 0.001), Classic, new(whitetips, blacktips), 0.1, 2000, Integrator).Last.State;
            (Math.Abs(end.Whitetips - state.Whitetips) + Math.Abs(end.Blacktips - state.Blacktips) < 1e-4).Should().Be(stability == Stability.Stable);
        }
    }

    [Fact]
    public void With_all_else_equal_the_larger_death_constant_loses()
    {
        model.Simulate(new(10, 10), new(1, 0.2, 1, 0.27), 0.001, 5000, Integrator).Last.State.Blacktips.ShouldPrintAs(0.00m);
        model.WithLargerBlacktipDeaths.Should().Be(SharkEnding.BlacktipsDieOut);
    }
}
