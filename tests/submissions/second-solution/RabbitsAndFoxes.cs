// Model-written, from the handout alone.
namespace PopLab.Solutions;

public class RabbitsAndFoxes : IRabbitsAndFoxes
{
    public RabbitsAndFoxesFlows Flows(PredatorPrey now, RabbitsAndFoxesConstants c)
    {
        var (rabbits, foxes) = now;
        var eaten = rabbits * foxes * c.B;
        return new(rabbits * c.A, eaten, eaten * c.E, foxes * c.C);
    }

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, RabbitsAndFoxesConstants c, int steps)
    {
        var run = new Trajectory<PredatorPrey>();
        _ = Enumerable.Range(0, steps + 1).Aggregate(start, (s, n) =>
        {
            run.Add(n, s);
            return new(s.Prey * (1 + c.A - c.B * s.Predators), s.Predators * (1 - c.C + c.E * c.B * s.Prey));
        });
        return run;
    }

    public StockAndFlowModel Build(PredatorPrey start, RabbitsAndFoxesConstants c)
    {
        var model = new StockAndFlowModel();
        var k = new[] { (Name: "e", Value: c.E), (Name: "c", Value: c.C), (Name: "b", Value: c.B), (Name: "a", Value: c.A) }
            .ToDictionary(pair => pair.Name, pair => model.Converter(pair.Name, pair.Value));
        var (foxes, rabbits) = (model.Stock("foxes", start.Predators), model.Stock("rabbits", start.Prey));

        foreach (var (flow, constants, stocks) in new[]
        {
            (model.Flow("fox deaths", outOf: foxes), "c", new[] { foxes }),
            (model.Flow("rabbit deaths", outOf: rabbits), "b", new[] { foxes, rabbits }),
            (model.Flow("fox births", into: foxes), "be", new[] { foxes, rabbits }),
            (model.Flow("rabbit births", into: rabbits), "a", new[] { rabbits }),
        })
        {
            var converters = constants.Select(letter => k[letter.ToString()]).ToList();
            converters.ForEach(part => flow.ConnectFrom(part));
            Array.ForEach(stocks, part => flow.ConnectFrom(part));
            flow.Equation = () => stocks.Aggregate(1.0, (x, part) => x * part) * converters.Aggregate(1.0, (x, part) => x * part);
        }

        return model;
    }

    public List<Equilibrium<PredatorPrey>> Equilibria(RabbitsAndFoxesConstants c) =>
        [new(new(c.C / c.E / c.B, c.A / c.B), Stability.Unstable), new(new(0, 0), Stability.Saddle)];

    public double SpiralFactor(RabbitsAndFoxesConstants c) => new System.Numerics.Complex(1, Math.Sqrt(c.A * c.C)).Magnitude;
}
