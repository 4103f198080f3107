namespace PopLab.Checks;

internal sealed class PesticideHiddenChecks : HiddenChecks<IPesticide>
{
    private static readonly PesticideConstants Constants = new(R: 1.4, G: 0.053, M: 0.68, H: 0.0071);
    private static readonly PredatorPrey Start = new(Prey: 131, Predators: 17);
    private static readonly double[] Counts = [310, 480, 220, 140, 390, 405, 260, 275, 190, 455];

    public PesticideHiddenChecks()
    {
        Check("hidden-runs", "Runs are right for unseen constants and another spray", points: 3, model =>
        [
            Observe.Value("Rates", model.Rates(Start, Constants)),
            Observe.Run("Simulate", model.Simulate(Start, Constants, dt: 0.08, steps: 30, Integrator)),
            Observe.Run("SimulateSprayed", model.SimulateSprayed(Start, Constants, new(Row: 23, Survival: 0.72), dt: 0.08, steps: 60, Integrator)),
        ]).After("rates", "unsprayed", "spray");

        Check("hidden-turns", "Peaks, troughs and swings are right for unseen counts", points: 2, model =>
        [
            Observe.Set("PeakTimes", model.PeakTimes(PreyCensus.Of(Counts))),
            Observe.Set("TroughTimes", model.TroughTimes(PreyCensus.Of(Counts))),
            Observe.Cases("SwingFrom", [1, 3, 4], row => model.SwingFrom(PreyCensus.Of(Counts), row)),
        ]).After("turns", "swing");
    }
}
