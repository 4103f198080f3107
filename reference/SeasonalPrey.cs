namespace PopLab.Solutions;

public class SeasonalPrey : ISeasonalPrey
{
    private const double Gap = 1e-6;

    public double BirthFraction(double time, SeasonalPreyConstants c) => c.F + c.A * Math.Cos(c.P * time);

    public PredatorPrey Rates(double time, PredatorPrey now, SeasonalPreyConstants c) => new(
        Prey: BirthFraction(time, c) * now.Prey - c.B * now.Predators * now.Prey,
        Predators: c.G * now.Prey * now.Predators - c.D * now.Predators);

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, SeasonalPreyConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.RungeKutta4((time, now) => Rates(time, now, c), start, dt, steps);

    public SeasonalPreyLogs LogRates(double time, SeasonalPreyLogs now, SeasonalPreyConstants c) => new(
        LogPrey: BirthFraction(time, c) - c.B * Math.Exp(now.LogPredators),
        LogPredators: c.G * Math.Exp(now.LogPrey) - c.D);

    public SeasonalPreyLogs NextSeason(SeasonalPreyLogs now, SeasonalPreyConstants c, int stepsPerSeason, IIntegrator integrator) =>
        integrator.RungeKutta4((time, logs) => LogRates(time, logs, c), now, SeasonLength(c) / stepsPerSeason, stepsPerSeason).Last.State;

    public List<SeasonalPreyLogs> Section(SeasonalPreyLogs start, SeasonalPreyConstants c, int stepsPerSeason, int seasons, IIntegrator integrator)
    {
        List<SeasonalPreyLogs> points = [start];
        for (var i = 0; i < seasons; i++)
        {
            points.Add(NextSeason(points[i], c, stepsPerSeason, integrator));
        }

        return points;
    }

    public double Lyapunov(SeasonalPreyLogs start, SeasonalPreyConstants c, int stepsPerSeason, int seasons, IIntegrator integrator)
    {
        var now = start;
        var twin = new SeasonalPreyLogs(start.LogPrey + Gap, start.LogPredators);
        var sum = 0.0;
        for (var season = 0; season < seasons; season++)
        {
            now = NextSeason(now, c, stepsPerSeason, integrator);
            twin = NextSeason(twin, c, stepsPerSeason, integrator);
            var across = twin.LogPrey - now.LogPrey;
            var up = twin.LogPredators - now.LogPredators;
            var stretch = Math.Sqrt(across * across + up * up) / Gap;
            sum += Math.Log(stretch);
            twin = new(now.LogPrey + across / stretch, now.LogPredators + up / stretch);
        }

        return sum / (seasons * SeasonLength(c));
    }

    public SeasonalPreyForcing RegularForcing => new(F: 2, A: 0.5, P: 2 * Math.PI);

    public SeasonalPreyForcing ChaoticForcing => new(F: 2, A: 0.5, P: 2);

    private static double SeasonLength(SeasonalPreyConstants c) => 2 * Math.PI / c.P;
}
