namespace PopLab;

/// <summary>A stock, a flow or a converter. In an equation it stands for its present value: <c>() => fraction * population</c>.</summary>
public abstract class ModelPart
{
    private protected ModelPart(StockAndFlowModel model, string name) => (Model, Name) = (model, name);

    /// <summary>The part's name, in small letters and with spaces for underscores.</summary>
    public string Name { get; }

    /// <summary>The present value. An equation may read it only through a connector.</summary>
    public double Value => Model.Read(this);

    internal StockAndFlowModel Model { get; }

    /// <summary>Lets a part be used as a number.</summary>
    public static implicit operator double(ModelPart part) => part.Value;

    /// <summary>The part's name.</summary>
    public override string ToString() => Name;
}

/// <summary>An amount that only flows can change, such as a population. Drawn as a box.</summary>
public sealed class Stock : ModelPart
{
    internal Stock(StockAndFlowModel model, string name, double start)
        : base(model, name) => Amount = Start = start;

    /// <summary>The amount at time 0.</summary>
    public double Start { get; }

    internal double Amount { get; set; }
}

/// <summary>A flow or a converter: a part whose value comes from an equation.</summary>
public abstract class ComputedPart : ModelPart
{
    private readonly List<ModelPart> inputs = [];

    private protected ComputedPart(StockAndFlowModel model, string name)
        : base(model, name)
    {
    }

    /// <summary>How the value follows from the connected parts, such as <c>() => fraction * population</c>.</summary>
    public Func<double>? Equation { get; set; }

    /// <summary>The parts from which a connector leads here.</summary>
    public IReadOnlyList<ModelPart> Inputs => inputs.AsReadOnly();

    /// <summary>Draws a connector from each of these parts to this one, so that its equation may use them.</summary>
    public void ConnectFrom(params ModelPart[] parts) => inputs.AddRange([.. parts.Select(Model.Own).Except(inputs)]);

    internal bool IsConnectedFrom(ModelPart part) => inputs.Contains(part);
}

/// <summary>An amount per unit of time that fills a stock, drains one, or both. Drawn as a pipe with a valve.</summary>
public sealed class Flow : ComputedPart
{
    internal Flow(StockAndFlowModel model, string name, Stock? outOf, Stock? into)
        : base(model, name) => (OutOf, Into) = (outOf, into);

    /// <summary>The stock that it drains, or null if it comes from outside the model.</summary>
    public Stock? OutOf { get; }

    /// <summary>The stock that it fills, or null if it leaves the model.</summary>
    public Stock? Into { get; }
}

/// <summary>A constant, or a step of a calculation. Drawn as a circle.</summary>
public sealed class Converter : ComputedPart
{
    internal Converter(StockAndFlowModel model, string name)
        : base(model, name)
    {
    }
}
