using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using PopLab.Checks;
using PopLab.Worker.Protocol;

namespace PopLab.Worker.Observing;

/// <summary>A student's assembly in a load context of its own, so that its static state starts afresh.</summary>
internal sealed class LoadedSolution : AssemblyLoadContext
{
    private readonly Assembly contracts;
    private readonly string typeName;

    /// <param name="symbols">Only a debugger needs them.</param>
    public LoadedSolution(Assembly contracts, byte[] image, string typeName, byte[]? symbols = null)
        : base(typeName)
    {
        (this.contracts, this.typeName) = (contracts, typeName);
        Assembly = LoadFromStream(new MemoryStream(image), symbols is null ? null : new MemoryStream(symbols));
    }

    public Assembly Assembly { get; }

    /// <summary>Runs a check on a new instance of the student's class, and throws whatever that throws.</summary>
    public Reply Run(Check check)
    {
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
        var type = Assembly.GetType(typeName, throwOnError: true)!;
        if (NewInstance(type) is not { } instance)
        {
            return new(Ending.NoConstructor);
        }

        var tables = check.Observe(instance);
        TableCodec.RequireSendable(tables);
        return new(Ending.Returned) { Tables = tables };
    }

    // Null leaves the framework to the default context. The rest of the kit is out of the student's reach.
    protected override Assembly? Load(AssemblyName assemblyName) =>
        assemblyName.Name switch
        {
            "PopLab.Contracts" => contracts,
            "PopLab.Modelling" => typeof(IIntegrator).Assembly,
            { } name when name.StartsWith("PopLab.", StringComparison.OrdinalIgnoreCase) => throw new FileNotFoundException($"A solution cannot use {name}."),
            _ => null,
        };

    private static object? NewInstance(Type type)
    {
        const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        if (type.IsAbstract || type.ContainsGenericParameters)
        {
            return null;
        }

        if (type.IsValueType || type.GetConstructor(Any, Type.EmptyTypes) is not null)
        {
            return Activator.CreateInstance(type, nonPublic: true);
        }

        var withDefaults = Array.Find(type.GetConstructors(Any), constructor => Array.TrueForAll(constructor.GetParameters(), each => each.IsOptional));
        return withDefaults?.Invoke(Array.ConvertAll(withDefaults.GetParameters(), _ => Type.Missing));
    }
}
