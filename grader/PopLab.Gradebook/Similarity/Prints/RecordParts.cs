using System.Runtime.CompilerServices;

namespace PopLab.Gradebook;

/// <summary>Where each named part stands in the records that a contract takes and gives.</summary>
internal static class RecordParts
{
    // The first answer serves a whole class.
    private static readonly ConditionalWeakTable<Type, Dictionary<string, int>> Found = [];

    /// <summary>A name that has two places is left out.</summary>
    public static IReadOnlyDictionary<string, int> Of(Type contract) => Found.GetValue(contract, Find);

    private static Dictionary<string, int> Find(Type contract)
    {
        HashSet<Type> seen = [];
        List<(string Name, int Place)> parts = [];
        void Add(Type type)
        {
            if (!seen.Add(type))
            {
                return;
            }

            var own = type.GetMethod("Deconstruct")?.GetParameters() ?? [];
            parts.AddRange(own.Select(part => (part.Name!, part.Position)));
            var inner = own.Select(part => part.ParameterType).Concat(type.GenericTypeArguments)
                .Concat(type.GetInterfaces().Where(each => each.Name == "IEnumerable`1")).Append(type.GetElementType());
            inner.OfType<Type>().ToList().ForEach(Add);
        }

        foreach (var method in contract.GetInterfaces().Append(contract).SelectMany(type => type.GetMethods()))
        {
            Array.ForEach([method.ReturnType, .. method.GetParameters().Select(each => each.ParameterType)], Add);
        }

        return parts.Distinct().GroupBy(part => part.Name).Where(places => places.Count() == 1)
            .ToDictionary(places => places.Key, places => places.Single().Place);
    }
}
