namespace PopLab;

/// <summary>
/// A model built as in Stella: place stocks, flows and converters, draw connectors, then give each flow its equation.
/// Names ignore capitals, and an underscore counts as a space.
/// </summary>
public sealed class StockAndFlowModel
{
    private const int LongestName = 40;

    private readonly List<ModelPart> parts = [];

    // The parts whose equations are being worked out, the innermost on top.
    private readonly Stack<ComputedPart> asking = new();

    /// <summary>Every stock, flow and converter, in the order in which they were placed.</summary>
    public IReadOnlyList<ModelPart> Parts => parts.AsReadOnly();

    /// <summary>The part with this name.</summary>
    public ModelPart this[string name] => Find(Tidy(name)) ?? throw new StockAndFlowException($"The model has no part named [{Tidy(name)}].");

    /// <summary>Places a stock that holds <paramref name="start"/> at time 0.</summary>
    public Stock Stock(string name, double start) => Place(new Stock(this, Unused(name), start));

    /// <summary>Places a flow. Name its ends: <c>into: population</c>, <c>outOf: population</c>, or both.</summary>
    public Flow Flow(string name, Stock? outOf = null, Stock? into = null) =>
        outOf == into
            ? throw new StockAndFlowException($"The flow [{Tidy(name)}] must run into a stock, out of a stock, or from one stock to another.")
            : Place(new Flow(this, Unused(name), outOf is null ? null : Own(outOf), into is null ? null : Own(into)));

    /// <summary>Places a converter that holds a constant.</summary>
    public Converter Converter(string name, double value) => Place(new Converter(this, Unused(name)) { Equation = () => value });

    /// <summary>Places a converter that will get connectors and an equation, as a flow does.</summary>
    public Converter Converter(string name) => Place(new Converter(this, Unused(name)));

    /// <summary>
    /// Runs the model with Euler's method: each step works out every flow, and only then moves the stocks, which may go below zero.
    /// <paramref name="row"/> says what to keep of each moment, such as <c>() => population.Value</c>. Afterwards the stocks are back at their start.
    /// </summary>
    public Trajectory<TState> Run<TState>(Func<TState> row, double dt, int steps)
    {
        var flows = parts.OfType<Flow>().ToArray();
        try
        {
            var run = new Trajectory<TState> { { 0, row() } };
            for (var i = 1; i <= steps; i++)
            {
                var moved = Array.ConvertAll(flows, flow => dt * flow.Value);
                for (var j = 0; j < flows.Length; j++)
                {
                    flows[j].OutOf?.Amount -= moved[j];
                    flows[j].Into?.Amount += moved[j];
                }

                run.Add(i * dt, row());
            }

            return run;
        }
        finally
        {
            foreach (var stock in parts.OfType<Stock>())
            {
                stock.Amount = stock.Start;
            }
        }
    }

    internal TPart Own<TPart>(TPart part)
        where TPart : ModelPart =>
        part?.Model == this ? part : throw new StockAndFlowException($"[{part?.Name ?? "null"}] is no part of this model.");

    internal double Read(ModelPart part)
    {
        if (asking.TryPeek(out var asker) && !asker.IsConnectedFrom(part))
        {
            throw new StockAndFlowException($"The equation of [{asker}] uses [{part}], but no connector leads from [{part}] to [{asker}].");
        }

        return part is Stock stock ? stock.Amount : WorkOut((ComputedPart)part);
    }

    private static string Tidy(string? name) => string.Join(' ', (name ?? "").ToLowerInvariant().Split([' ', '_'], StringSplitOptions.RemoveEmptyEntries));

    private double WorkOut(ComputedPart part)
    {
        var equation = part.Equation ?? throw new StockAndFlowException($"[{part}] has no equation yet. Set its Equation.");
        if (asking.Contains(part))
        {
            throw new StockAndFlowException($"The equation of [{part}] depends on itself. Every loop of connectors must pass through a stock.");
        }

        asking.Push(part);
        try
        {
            return equation();
        }
        finally
        {
            asking.Pop();
        }
    }

    private ModelPart? Find(string name) => parts.Find(part => part.Name == name);

    private string Unused(string given)
    {
        var name = Tidy(given);
        if (name.Length is 0 or > LongestName || !name.All(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-'))
        {
            throw new StockAndFlowException($"A name is 1 to {LongestName} letters, digits, hyphens and spaces. '{given}' is not.");
        }

        return Find(name) is null ? name : throw new StockAndFlowException($"The model has a part named [{name}] already. Each part needs a name of its own.");
    }

    private TPart Place<TPart>(TPart part)
        where TPart : ModelPart
    {
        parts.Add(part);
        return part;
    }
}
