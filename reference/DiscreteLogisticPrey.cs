namespace PopLab.Solutions;

public class DiscreteLogisticPrey : IDiscreteLogisticPrey
{
    public PredatorPrey NextDay(PredatorPrey today, DailyPreyConstants c)
    {
        var prey = today.Prey * (1 + c.R * (c.K - today.Prey) / c.K - c.B * today.Predators);
        var predators = today.Predators * (1 - c.S + c.B / c.C * today.Prey);
        return new(Math.Max(0, prey), Math.Max(0, predators));
    }

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, DailyPreyConstants c, int days)
    {
        var run = new Trajectory<PredatorPrey>();
        run.Add(0, start);
        for (var day = 1; day <= days; day++)
        {
            run.Add(day, NextDay(run.Last.State, c));
        }

        return run;
    }

    public int DayOfExtinction(Trajectory<PredatorPrey> run)
    {
        for (var day = 0; day < run.Count; day++)
        {
            if (run[day].State.Prey < 10 || run[day].State.Predators < 10)
            {
                return day;
            }
        }

        return -1;
    }

    public PredatorPrey InnerEquilibrium(DailyPreyConstants c)
    {
        var prey = c.S * c.C / c.B;
        return new(prey, c.R / c.B * (1 - prey / c.K));
    }

    public DailyPreyFate Classify(DailyPreyConstants c)
    {
        if (c.C >= c.B * c.K / c.S)
        {
            return DailyPreyFate.PredatorsStarve;
        }

        return c.C < c.B * c.K / (1 + c.S) ? DailyPreyFate.OscillationsGrow : DailyPreyFate.Settles;
    }

    public DailyPreyEffect EffectOfLargerK => new(Prey: Trend.StaysTheSame, Predators: Trend.Rises);

    public DailyPreyEffect EffectOfLargerR => new(Prey: Trend.StaysTheSame, Predators: Trend.Rises);
}
