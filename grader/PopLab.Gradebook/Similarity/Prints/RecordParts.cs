namespace PopLab.Gradebook;

/// <summary>Where each named part stands in the records that a contract takes and gives.</summary>
internal static class RecordParts
{
    /// <summary>A name that has two places is left out.</summary>
    public static Dictionary<string, int> Of(Type contract)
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
