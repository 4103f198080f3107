namespace PopLab.Checks;

internal sealed class SeasonalPreyHiddenChecks : HiddenChecks<ISeasonalPrey>
{
    private static readonly SeasonalPreyConstants Constants = new(F: 0.93, A: 0.62, P: 2.7, B: 0.041, G: 0.0023, D: 0.58);
    private static readonly SeasonalPreyLogs Logs = new(LogPrey: 6.1, LogPredators: 2.4);

    public SeasonalPreyHiddenChecks()
    {
        Check("hidden-runs", "Rates, runs and sections are right for unseen constants", points: 4, model =>
        [
            Observe.Value("BirthFraction", model.BirthFraction(1.9, Constants)),
            Observe.Value("Rates", model.Rates(1.9, new(340, 14), Constants)),
            Observe.Run("Simulate", model.Simulate(new(340, 14), Constants, dt: 0.2, steps: 30, Integrator)),
            Observe.Value("LogRates", model.LogRates(1.9, Logs, Constants)),
            Observe.Value("NextSeason", model.NextSeason(Logs, Constants, stepsPerSeason: 9, Integrator)),
            SeasonalPreyChecks.Points("Section", model.Section(Logs, Constants, stepsPerSeason: 10, seasons: 4, Integrator)),
        ]).After("births", "rates", "run", "log-rates", "next-season", "section");

        Check("hidden-lyapunov", "The exponent is right for unseen constants", points: 2, model =>
            Observe.Value("Lyapunov", model.Lyapunov(Logs, Constants, stepsPerSeason: 10, seasons: 5, Integrator))).Within(1e-4).After("lyapunov");
    }
}
