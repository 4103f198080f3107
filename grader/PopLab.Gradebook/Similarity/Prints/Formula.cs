using Microsoft.CodeAnalysis.Text;

namespace PopLab.Gradebook;

/// <summary>
/// What an expression computes, in a form that is the same however its operands are ordered and bracketed, and
/// whichever way round a condition is put. Nothing is multiplied out: how a formula is factored is its author's choice.
/// </summary>
internal sealed class Formula
{
    private const string Constant = "constant";
    private const string Minus = "-";
    private const string Inverse = "1/";
    private const string Opposite = "!";

    /// <summary>A variable that is squared line after line would otherwise double its parts each time.</summary>
    private const int MostPartsOpened = 16;

    public Formula(string kind, TextSpan place, params Formula[] parts)
    {
        (Kind, Place, Parts) = (kind, place, parts);
        Hash = Print.HashOf([Print.HashOf(kind), .. parts.Select(part => part.Hash)]);
    }

    public string Kind { get; }

    public TextSpan Place { get; }

    public Formula[] Parts { get; }

    public uint Hash { get; }

    /// <summary>A sign or a reciprocal, which says nothing by itself.</summary>
    public bool IsWrapper => Kind is Minus or Inverse or Opposite;

    public bool IsConstant => Kind.StartsWith(Constant + ' ', StringComparison.Ordinal);

    /// <summary>Its kind, without anything of its parts.</summary>
    public string Head => IsWrapper ? Kind + Parts[0].Head : Kind;

    public Formula Negated => Toggled(Minus);

    public Formula Denied => Toggled(Opposite);

    private Formula Inverted => Kind == Minus ? Parts[0].Inverted.Negated : Toggled(Inverse);

    public static Formula Literal(string text, TextSpan place) => new($"{Constant} {text}", place);

    public static Formula Of(string sign, Formula left, Formula right, TextSpan place) => sign switch
    {
        "+" => Unordered("+", place, [.. left.Summands(), .. right.Summands()]),
        "-" => Of("+", left, right.Negated, place),
        "*" => Product(place, [.. left.Factors(), .. right.Factors()]),
        "/" => Of("*", left, right.Inverted, place),
        "<" => new("<", place, left, right),
        ">" => Of("<", right, left, place),
        ">=" => Of("<", left, right, place).Denied,
        "<=" => Of("<", right, left, place).Denied,
        "==" => Unordered("==", place, left, right),
        "!=" => Of("==", left, right, place).Denied,
        "&&" => Unordered("&&", place, [.. left.Opened("&&"), .. right.Opened("&&")]),
        "||" => Of("&&", left.Denied, right.Denied, place).Denied,
        _ => new($"op {sign}", place, left, right),
    };

    /// <summary>One of several results, whether <c>if</c>, <c>?:</c> or <c>switch</c> picks it.</summary>
    public static Formula Either(IReadOnlyList<Formula> results)
    {
        var all = results.SelectMany(each => each.Opened("either")).DistinctBy(each => each.Hash);
        return results is [var only] ? only : Unordered("either", default, [.. all]);
    }

    public static Formula Unordered(string kind, TextSpan place, params Formula[] parts) =>
        new(kind, place, [.. parts.OrderBy(part => part.Hash)]);

    public bool Is(int number) => Kind == $"{Constant} {number}";

    private static Formula Product(TextSpan place, Formula[] factors)
    {
        Formula[] unsigned = [.. factors.Select(each => each.Kind == Minus ? each.Negated : each)];
        var telling = Array.FindAll(unsigned, each => !each.Is(1));
        var product = telling is [var only] ? only : Unordered("*", place, telling);
        return factors.Count(factor => factor.Kind == Minus) % 2 == 0 ? product : product.Negated;
    }

    private Formula Toggled(string wrapper) => Kind == wrapper ? Parts[0] : new(wrapper, Place, this);

    private Formula[] Opened(string kind) => Kind == kind && Parts.Length <= MostPartsOpened ? Parts : [this];

    private Formula[] Summands() =>
        Kind == Minus ? [.. Parts[0].Opened("+").Select(part => part.Negated)] : Opened("+");

    private Formula[] Factors() => Kind switch
    {
        Minus when Parts[0].Factors() is [var first, .. var rest] => [first.Negated, .. rest],
        Inverse => [.. Parts[0].Opened("*").Select(part => part.Inverted)],
        _ => Opened("*"),
    };
}
