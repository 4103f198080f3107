// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class DiscreteLogisticPrey : IDiscreteLogisticPrey
{
    public PredatorPrey NextDay(PredatorPrey today, DailyPreyConstants c)
    {
        static double Floor(double size) => size > 0 ? size : 0;
        var (x, y) = today;
        var kills = c.B * x * y;
        return new(Floor((1 + c.R) * x - c.R / c.K * x * x - kills), Floor(y - c.S * y + kills / c.C));
    }

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, DailyPreyConstants c, int days)
    {
        var run = new Trajectory<PredatorPrey>();
        _ = Enumerable.Range(0, days + 1).Aggregate(start, (today, day) =>
        {
            run.Add(day, today);
            return NextDay(today, c);
        });
        return run;
    }

    public int DayOfExtinction(Trajectory<PredatorPrey> run) =>
        run.Where(row => Math.Min(row.State.Prey, row.State.Predators) < 10).Select(row => (int)row.Time).DefaultIfEmpty(-1).First();

    public PredatorPrey InnerEquilibrium(DailyPreyConstants c) => new(c.C / c.B * c.S, c.R * (c.B * c.K - c.S * c.C) / (c.B * c.B * c.K));

    public DailyPreyFate Classify(DailyPreyConstants c) => (c.B * c.K / c.C - c.S) switch
    {
        > 1 => DailyPreyFate.OscillationsGrow,
        > 0 => DailyPreyFate.Settles,
        _ => DailyPreyFate.PredatorsStarve,
    };

    public DailyPreyEffect EffectOfLargerK => new(Trend.StaysTheSame, Trend.Rises);

    public DailyPreyEffect EffectOfLargerR => EffectOfLargerK;
}
