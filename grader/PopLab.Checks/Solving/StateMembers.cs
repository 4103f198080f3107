using System.Reflection;
using System.Runtime.CompilerServices;

namespace PopLab.Checks;

internal static class StateMembers
{
    private static readonly ConditionalWeakTable<Type, PropertyInfo[]> Known = [];

    /// <summary>The numbers that make up a state record, in the order in which they were declared.</summary>
    public static PropertyInfo[] Of(Type state)
    {
        var members = Array.FindAll(Declared(state), member => member.CanWrite);
        if (state.IsValueType || members.Length == 0 || !Array.TrueForAll(members, member => member.PropertyType == typeof(double)))
        {
            throw new BadResultException(
                $"{state.Name} cannot be a state. Use a double (100.0, not 100), a double[], or a record (not a struct) that holds only doubles.");
        }

        return members;
    }

    public static PropertyInfo[] Declared(Type type) => Known.GetValue(type, Sorted);

    private static PropertyInfo[] Sorted(Type type)
    {
        var members = type.GetProperties(BindingFlags.Public | BindingFlags.Instance);
        Array.Sort(members, (a, b) => a.MetadataToken.CompareTo(b.MetadataToken));
        return members;
    }
}
