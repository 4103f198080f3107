using System.Reflection;
using PopLab.Worker.Protocol;

namespace PopLab.Worker;

/// <summary>Copies an argument with its numbers moved, through records, lists, matrices and trajectories.</summary>
internal sealed class MovedNumbers(Move move)
{
    private const BindingFlags OwnFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
    private const int MostDepth = 8;
    private const double Shake = 1e-13;

    private static readonly Func<object, object> ShallowCopy =
        typeof(object).GetMethod(nameof(MemberwiseClone), OwnFields)!.CreateDelegate<Func<object, object>>();

    private readonly Dictionary<Type, FieldInfo[]> fields = [];

    public object? Of(object? argument, int place) =>
        (move.Parameter ?? place) == place ? Copy(argument, Mix((uint)move.Seed, (uint)place), depth: 0) : argument;

    private static uint Mix(uint hash, uint more)
    {
        hash = (hash ^ (more + 0x9E3779B9)) * 0x85EBCA6B;
        hash = (hash ^ (hash >> 15)) * 0xC2B2AE35;
        return hash ^ (hash >> 13);
    }

    // string.GetHashCode differs between processes, and the reference must be given the same numbers.
    private static uint Mix(uint hash, string name)
    {
        foreach (var letter in name)
        {
            hash = Mix(hash, letter);
        }

        return hash;
    }

    private static double BetweenMinusOneAndOne(uint hash) => 2.0 * hash / uint.MaxValue - 1;

    private static bool HoldsData(Type type) =>
        !type.IsPrimitive && !type.IsEnum && !type.IsSubclassOf(typeof(Delegate))
        && (type.IsValueType || type.IsGenericType || type.GetMethod("<Clone>$") is not null);

    /// <param name="name">A hash of the path to the value. The items of a list share theirs.</param>
    private object? Copy(object? value, uint name, int depth) => value switch
    {
        double number => move.Field is null ? Moved(number, name) : number,
        null => null,
        _ when depth == MostDepth => value,
        Array { Rank: 1 } items => CopyItems(items, name, depth),
        int[,] links when links.GetLength(0) == links.GetLength(1) => Rearranged(links, name),
        Array { Rank: 2 } cells => CopyCells(cells, name, depth),
        _ => CopyFields(value, name, depth),
    };

    private Array CopyItems(Array items, uint name, int depth)
    {
        var copy = (Array)items.Clone();
        for (var i = 0; i < copy.Length; i++)
        {
            copy.SetValue(Copy(copy.GetValue(i), name, depth + 1), i);
        }

        return copy;
    }

    private Array CopyCells(Array cells, uint name, int depth)
    {
        var copy = (Array)cells.Clone();
        for (var i = 0; i < copy.Length; i++)
        {
            var (row, column) = Math.DivRem(i, copy.GetLength(1));
            copy.SetValue(Copy(copy.GetValue(row, column), name, depth + 1), row, column);
        }

        return copy;
    }

    // A new integer could mean nothing to the task. So the species are renumbered, which keeps the web as it is.
    // In a move by name they also swap their effects on themselves, which makes another web of the same kind.
    private int[,] Rearranged(int[,] links, uint name)
    {
        var size = links.GetLength(0);
        int[] Shuffled(uint salt) => [.. Enumerable.Range(0, size).OrderBy(i => Mix(Mix(name, salt), (uint)i))];
        var order = Shuffled(BitConverter.SingleToUInt32Bits((float)move.Size));
        var (diagonal, copy) = (move.Seed == 0 ? order : Shuffled(0), new int[size, size]);
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < size; j++)
            {
                copy[i, j] = i == j ? links[diagonal[i], diagonal[i]] : links[order[i], order[j]];
            }
        }

        return copy;
    }

    private object CopyFields(object value, uint name, int depth)
    {
        var type = value.GetType();
        if (!fields.TryGetValue(type, out var own))
        {
            fields[type] = own = HoldsData(type) ? type.GetFields(OwnFields) : [];
        }

        // A right method may read a row's number from its time, so a move by value leaves the times alone.
        var isRow = type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Row<>);
        var copy = own.Length == 0 ? value : ShallowCopy(value);
        foreach (var (place, field) in own.Index())
        {
            var (part, path) = (field.GetValue(copy), Mix(name, field.Name));
            var isTime = isRow && field.Name.Contains(nameof(Row<>.Time), StringComparison.Ordinal);
            field.SetValue(copy, part switch
            {
                _ when isTime && move.Seed == 0 => part,
                double number when move.Field == place => Moved(number, path),
                _ => Copy(part, path, depth + 1),
            });
        }

        return copy;
    }

    // By value the change is smooth, so two right methods that differ by rounding still do so afterwards.
    // It is also upwards, so a line that must reach a plot's corner still does.
    private double Moved(double number, uint name)
    {
        if (number == 0 || !double.IsFinite(number))
        {
            return number;
        }

        var share =
            move.Seed != 0 ? BetweenMinusOneAndOne(name) : 0.6 + 0.4 * Math.Sin(3 * Math.Log(Math.Abs(number)) + 1);
        var shake = move.IsShaken ? Shake * BetweenMinusOneAndOne(Mix(name, 1)) : 0;
        return number * Math.Exp(move.Size * share + shake);
    }
}
