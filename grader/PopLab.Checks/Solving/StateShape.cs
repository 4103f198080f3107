using System.Reflection;
using System.Runtime.CompilerServices;

namespace PopLab.Checks;

/// <summary>Turns a state (a number, an array, or a record of numbers) into plain numbers and back.</summary>
internal sealed class StateShape<TState>
{
    // An object rather than static members, each use of which is a look-up in code that all records share.
    public static readonly StateShape<TState> Instance = new();

    private readonly Type type = typeof(TState);
    private readonly PropertyInfo[] members;

    // Bound delegates, because a run converts its state on every step and reflection calls would dominate it.
    private readonly Func<TState, double>[] getters;
    private readonly Action<TState, double>[] setters;

    private StateShape()
    {
        members = type == typeof(double) || type == typeof(double[]) ? [] : StateMembers.Of(type);
        getters = Array.ConvertAll(members, member => member.GetMethod!.CreateDelegate<Func<TState, double>>());
        setters = Array.ConvertAll(members, member => member.SetMethod!.CreateDelegate<Action<TState, double>>());
    }

    public string[] Names(int width, string nameOfNumber) =>
        members.Length > 0 ? Array.ConvertAll(members, member => member.Name)
        : type == typeof(double) ? [nameOfNumber]
        : [.. Enumerable.Range(0, width).Select(index => $"y[{index}]")];

    public int Width(TState state) =>
        state is null ? throw new BadResultException("Your code gave null where a state was expected.")
        : members.Length > 0 ? members.Length
        : state is double[] array ? array.Length
        : 1;

    public double[] ToNumbers(TState state)
    {
        var numbers = new double[Width(state)];
        Copy(state, numbers, start: 0);
        return numbers;
    }

    public void Copy(TState state, double[] numbers, int start)
    {
        if (getters.Length > 0)
        {
            for (var i = 0; i < getters.Length; i++)
            {
                numbers[start + i] = getters[i](state);
            }
        }
        else if (state is double number)
        {
            numbers[start] = number;
        }
        else
        {
            ((double[])(object)state!).CopyTo(numbers, start);
        }
    }

    public TState FromNumbers(double[] numbers)
    {
        if (members.Length == 0)
        {
            return typeof(TState) == typeof(double) ? (TState)(object)numbers[0] : (TState)numbers.Clone();
        }

        var state = (TState)RuntimeHelpers.GetUninitializedObject(type);
        for (var i = 0; i < numbers.Length; i++)
        {
            setters[i](state, numbers[i]);
        }

        return state;
    }
}
