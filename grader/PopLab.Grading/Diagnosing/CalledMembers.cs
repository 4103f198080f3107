using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using PopLab.Checks;

namespace PopLab.Grading.Diagnosing;

/// <summary>Learns which members of the contract a check calls, by running it on a stand-in that returns blanks. No student code runs.</summary>
[SuppressMessage("Performance", "CA1852", Justification = "DispatchProxy derives from this class at run time.")]
internal class CalledMembers : DispatchProxy
{
    private const int MostCalls = 20_000;
    private static readonly ConditionalWeakTable<Check, List<string>> Known = [];

    private readonly List<string> names = [];
    private int calls;

    public static IReadOnlyList<string> Of(Check check, Type contract) => Known.GetValue(check, _ =>
    {
        var standIn = (CalledMembers)Create(contract, typeof(CalledMembers));
        try
        {
            check.Observe(standIn);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // A check may trip over a blank. The members that it called until then are still worth knowing.
        }

        return standIn.names;
    });

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args)
    {
        var name = targetMethod!.IsSpecialName ? targetMethod.Name["get_".Length..] : targetMethod.Name;
        if (!names.Contains(name))
        {
            names.Add(name);
        }

        var type = targetMethod.ReturnType;
        return ++calls > MostCalls ? throw new OperationCanceledException()
            : type.IsArray ? Array.CreateInstanceFromArrayType(type, 0)
            : type == typeof(void) || type == typeof(string) || type.IsAbstract ? null
            : type.GetConstructor([]) is not null ? Activator.CreateInstance(type)
            : RuntimeHelpers.GetUninitializedObject(type);
    }
}
