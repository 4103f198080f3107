namespace PopLab.Solutions;

public class Competition : ICompetition
{
    public Competitors Rates(Competitors now, CompetitionConstants c) => new(
        Species1: c.R1 * now.Species1 * (1 - (now.Species1 + c.Alpha * now.Species2) / c.K1),
        Species2: c.R2 * now.Species2 * (1 - (now.Species2 + c.Beta * now.Species1) / c.K2));

    public Trajectory<Competitors> Simulate(Competitors start, CompetitionConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.Euler(now => Rates(now, c), start, dt, steps);

    public Intercepts Species1Intercepts(CompetitionConstants c) => new(OnAxis1: c.K1, OnAxis2: c.K1 / c.Alpha);

    public Intercepts Species2Intercepts(CompetitionConstants c) => new(OnAxis1: c.K2 / c.Beta, OnAxis2: c.K2);

    public List<Competitors> Species1Isocline(CompetitionConstants c) => Between(Species1Intercepts(c));

    public List<Competitors> Species2Isocline(CompetitionConstants c) => Between(Species2Intercepts(c));

    public CompetitionFlow FlowAt(Competitors now, CompetitionConstants c)
    {
        var rates = Rates(now, c);
        return new(TrendOf(rates.Species1), TrendOf(rates.Species2));
    }

    public List<Equilibrium<Competitors>> Equilibria(CompetitionConstants c)
    {
        List<Equilibrium<Competitors>> equilibria =
        [
            new(new(0, 0), Stability.Unstable),
            new(new(c.K1, 0), Species2Invades(c) ? Stability.Saddle : Stability.Stable),
            new(new(0, c.K2), Species1Invades(c) ? Stability.Saddle : Stability.Stable),
        ];
        if (Species1Invades(c) == Species2Invades(c))
        {
            var divisor = 1 - c.Alpha * c.Beta;
            var both = new Competitors((c.K1 - c.Alpha * c.K2) / divisor, (c.K2 - c.Beta * c.K1) / divisor);
            equilibria.Add(new(both, Species1Invades(c) ? Stability.Stable : Stability.Saddle));
        }

        return equilibria;
    }

    public CompetitionOutcome Classify(CompetitionConstants c) => (Species1Invades(c), Species2Invades(c)) switch
    {
        (true, true) => CompetitionOutcome.Coexistence,
        (true, false) => CompetitionOutcome.Species1Wins,
        (false, true) => CompetitionOutcome.Species2Wins,
        (false, false) => CompetitionOutcome.StartDecides,
    };

    public CompetitionConstants ConstantsFor(CompetitionOutcome outcome) => outcome switch
    {
        CompetitionOutcome.Species1Wins => new(R1: 0.8, R2: 1, K1: 300, K2: 300, Alpha: 0.5, Beta: 1.4),
        CompetitionOutcome.Species2Wins => new(R1: 0.8, R2: 1, K1: 300, K2: 300, Alpha: 1.5, Beta: 0.6),
        _ => new(R1: 0.8, R2: 1, K1: 300, K2: 300, Alpha: 1.5, Beta: 1.4),
    };

    // A species invades when it can grow from a few while the other sits at its capacity.
    private static bool Species1Invades(CompetitionConstants c) => c.K1 / c.Alpha > c.K2;

    private static bool Species2Invades(CompetitionConstants c) => c.K2 / c.Beta > c.K1;

    private static List<Competitors> Between(Intercepts ends) => [new(ends.OnAxis1, 0), new(0, ends.OnAxis2)];

    private static Trend TrendOf(double rate) => rate > 0 ? Trend.Rises : rate < 0 ? Trend.Falls : Trend.StaysTheSame;
}
