using System.Reflection;
using System.Runtime.CompilerServices;

namespace PopLab.Checks;

/// <summary>Turns a state (a number, an array, or a record of numbers) into plain numbers and back.</summary>
internal static class StateShape<TState>
{
    private static readonly PropertyInfo[] Members =
        typeof(TState) == typeof(double) || typeof(TState) == typeof(double[]) ? [] : StateMembers.Of(typeof(TState));

    // Bound delegates, because a run converts its state on every step and reflection calls would dominate it.
    private static readonly Func<TState, double>[] Getters = Array.ConvertAll(Members, member => member.GetMethod!.CreateDelegate<Func<TState, double>>());
    private static readonly Action<TState, double>[] Setters = Array.ConvertAll(Members, member => member.SetMethod!.CreateDelegate<Action<TState, double>>());

    public static string[] Names(int width, string nameOfNumber) =>
        Members.Length > 0 ? Array.ConvertAll(Members, member => member.Name)
        : typeof(TState) == typeof(double) ? [nameOfNumber]
        : [.. Enumerable.Range(0, width).Select(index => $"y[{index}]")];

    public static double[] ToNumbers(TState state)
    {
        switch (state)
        {
            case null:
                throw new BadResultException("Your code gave null where a state was expected.");
            case double number:
                return [number];
            case double[] array:
                return [.. array];
        }

        var numbers = new double[Getters.Length];
        for (var i = 0; i < numbers.Length; i++)
        {
            numbers[i] = Getters[i](state);
        }

        return numbers;
    }

    public static TState FromNumbers(double[] numbers)
    {
        if (Members.Length == 0)
        {
            return typeof(TState) == typeof(double) ? (TState)(object)numbers[0] : (TState)numbers.Clone();
        }

        var state = (TState)RuntimeHelpers.GetUninitializedObject(typeof(TState));
        for (var i = 0; i < numbers.Length; i++)
        {
            Setters[i](state, numbers[i]);
        }

        return state;
    }
}
