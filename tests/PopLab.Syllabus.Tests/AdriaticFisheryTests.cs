namespace PopLab.Syllabus.Tests;

public class AdriaticFisheryTests
{
    private static readonly AdriaticConstants Constants = new(A: 0.8, B: 0.04, C: 0.6, D: 0.01);
    private readonly AdriaticFishery model = new();

    // ((c + e) / d, (a - e) / b): (1 / 0.01, 0.4 / 0.04) in peace, and (0.7 / 0.01, 0.7 / 0.04) in war.
    [Fact]
    public void Less_fishing_means_fewer_prey_and_more_sharks()
    {
        (model.PredictedMeans(Constants, 0.4), model.PredictedMeans(Constants, 0.1)).ShouldPrintAs(100.0000000m, 10.0000000m, 70.0000000m, 17.5000000m);
        (model.SharkShare(Constants, 0.4), model.SharkShare(Constants, 0.1)).ShouldPrintAs(0.0909091m, 0.2000000m);
        model.PredictedMeans(Constants, model.EffortLimit(Constants)).Predators.ShouldPrintAs(0.0000000m);
    }

    [Theory]
    [InlineData(120, 8)]
    [InlineData(40, 30)]
    public void A_run_has_those_means_whatever_its_start(double prey, double sharks)
    {
        PredatorPrey Measured(double effort) => model.CycleMeans(model.Simulate(new(prey, sharks), Constants, effort, 0.002, 15_000, Integrator));

        (Measured(0.4), Measured(0.1)).ShouldPrintAs(100.0m, 10.00m, 70.0m, 17.50m);
    }
}
