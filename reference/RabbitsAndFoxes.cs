namespace PopLab.Solutions;

public class RabbitsAndFoxes : IRabbitsAndFoxes
{
    public RabbitsAndFoxesFlows Flows(PredatorPrey now, RabbitsAndFoxesConstants c) => new(
        RabbitBirths: c.A * now.Prey,
        RabbitDeaths: c.B * now.Prey * now.Predators,
        FoxBirths: c.E * c.B * now.Prey * now.Predators,
        FoxDeaths: c.C * now.Predators);

    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, RabbitsAndFoxesConstants c, int steps)
    {
        var run = new Trajectory<PredatorPrey>();
        run.Add(0, start);
        for (var n = 1; n <= steps; n++)
        {
            var now = run.Last.State;
            var flows = Flows(now, c);
            var prey = now.Prey + flows.RabbitBirths - flows.RabbitDeaths;
            var predators = now.Predators + flows.FoxBirths - flows.FoxDeaths;
            run.Add(n, new(prey, predators));
        }

        return run;
    }

    public StockAndFlowModel Build(PredatorPrey start, RabbitsAndFoxesConstants c)
    {
        var model = new StockAndFlowModel();
        var rabbits = model.Stock("rabbits", start.Prey);
        var foxes = model.Stock("foxes", start.Predators);

        var fertility = model.Converter("a", c.A);
        var hunting = model.Converter("b", c.B);
        var mortality = model.Converter("c", c.C);
        var efficiency = model.Converter("e", c.E);

        var rabbitBirths = model.Flow("rabbit births", into: rabbits);
        rabbitBirths.ConnectFrom(fertility, rabbits);
        rabbitBirths.Equation = () => fertility * rabbits;

        var rabbitDeaths = model.Flow("rabbit deaths", outOf: rabbits);
        rabbitDeaths.ConnectFrom(hunting, rabbits, foxes);
        rabbitDeaths.Equation = () => hunting * rabbits * foxes;

        var foxBirths = model.Flow("fox births", into: foxes);
        foxBirths.ConnectFrom(efficiency, hunting, rabbits, foxes);
        foxBirths.Equation = () => efficiency * hunting * rabbits * foxes;

        var foxDeaths = model.Flow("fox deaths", outOf: foxes);
        foxDeaths.ConnectFrom(mortality, foxes);
        foxDeaths.Equation = () => mortality * foxes;
        return model;
    }

    public List<Equilibrium<PredatorPrey>> Equilibria(RabbitsAndFoxesConstants c) =>
    [
        new(new(0, 0), Stability.Saddle),
        new(new(c.C / (c.E * c.B), c.A / c.B), Stability.Unstable),
    ];

    public double SpiralFactor(RabbitsAndFoxesConstants c) => Math.Sqrt(1 + c.A * c.C);
}
