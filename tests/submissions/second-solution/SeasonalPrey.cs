// Model-written, from the handout alone.
using System.Numerics;

namespace PopLab.Solutions;

public class SeasonalPrey : ISeasonalPrey
{
    public double BirthFraction(double time, SeasonalPreyConstants c) => c.F - c.A + 2 * c.A * Math.Pow(Math.Cos(c.P * time / 2), 2);

    public PredatorPrey Rates(double time, PredatorPrey now, SeasonalPreyConstants c) =>
        new(now.Prey * (BirthFraction(time, c) - c.B * now.Predators), now.Predators * (c.G * now.Prey - c.D));

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, SeasonalPreyConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.RungeKutta4((t, s) => Rates(t, s, c), start, dt, steps);

    public SeasonalPreyLogs LogRates(double time, SeasonalPreyLogs now, SeasonalPreyConstants c) =>
        new(BirthFraction(time, c) - Math.Exp(now.LogPredators + Math.Log(c.B)), Math.Exp(now.LogPrey + Math.Log(c.G)) - c.D);

    // A complex number serves as a vector of the two logarithms.
    public SeasonalPreyLogs NextSeason(SeasonalPreyLogs now, SeasonalPreyConstants c, int stepsPerSeason, IIntegrator integrator)
    {
        var dt = Math.Tau / (c.P * stepsPerSeason);
        Complex Move(double t, Complex z) => dt * Pack(LogRates(t, Unpack(z), c));

        return Unpack(Enumerable.Range(0, stepsPerSeason).Select(i => i * dt).Aggregate(Pack(now), (z, t) =>
        {
            var k1 = Move(t, z);
            var k2 = Move(t + dt / 2, z + k1 / 2);
            var k3 = Move(t + dt / 2, z + k2 / 2);
            return z + (k1 + Move(t + dt, z + k3)) / 6 + (k2 + k3) / 3;
        }));
    }

    public List<SeasonalPreyLogs> Section(SeasonalPreyLogs start, SeasonalPreyConstants c, int stepsPerSeason, int seasons, IIntegrator integrator) =>
        Enumerable.Range(0, seasons).Aggregate(new List<SeasonalPreyLogs> { start }, (points, _) =>
        {
            points.Add(NextSeason(points[^1], c, stepsPerSeason, integrator));
            return points;
        });

    public double Lyapunov(SeasonalPreyLogs start, SeasonalPreyConstants c, int stepsPerSeason, int seasons, IIntegrator integrator)
    {
        const double Gap = 1e-6;
        var points = Section(start, c, stepsPerSeason, seasons, integrator).Select(Pack).ToList();

        return points.Zip(points.Skip(1)).Aggregate((Heading: Complex.One, Sum: 0.0), (sofar, pair) =>
        {
            var apart = Pack(NextSeason(Unpack(pair.First + Gap * sofar.Heading), c, stepsPerSeason, integrator)) - pair.Second;
            return (apart / apart.Magnitude, sofar.Sum + Math.Log(apart.Magnitude) - Math.Log(Gap));
        }).Sum * c.P / Math.Tau / seasons;
    }

    public SeasonalPreyForcing RegularForcing => new(F: 1.3, A: 0.4, P: 9);

    public SeasonalPreyForcing ChaoticForcing => new(F: 3, A: 2.7, P: 2);

    private static Complex Pack(SeasonalPreyLogs logs) => new(logs.LogPrey, logs.LogPredators);

    private static SeasonalPreyLogs Unpack(Complex z) => new(z.Real, z.Imaginary);
}
