using PopLab.Grading.Compiling;
using static PopLab.Tests.Compiling.TinyCourse;

namespace PopLab.Tests.Compiling;

public class BoundTests
{
    private static readonly Dictionary<string, Func<int, string>> Shapes = new()
    {
        ["parentheses"] = k => $"return {Times("(", k)}n{Times(")", k)};",
        ["blocks"] = k => $"{Times("{", k)}return n;{Times("}", k)}",
        ["collections"] = k => $"double{Times("[]", k)} x = {Times("[", k)}n{Times("]", k)}; return n;",
        ["generics"] = k => $"{Times("List<", k)}int{Times(">", k)} x = null; return n;",
        ["interpolations"] = k => $"return {Times("$\"{", k)}n{Times("}\"", k)}.Length;",
        ["sums"] = k => $"return n{Times(" + n", k)};",
        ["signs"] = k => $"return {Times("- ", k)}n;",
        ["calls"] = k => $"return n.ToString(){Times(".Trim()", k)}.Length;",
        ["conditionals"] = k => $"return {Times("n > 1 ? n : ", k)}n;",
        ["else-ifs"] = k => $"{Times("if (n > 1) { n++; } else ", k)}n--; return n;",
        ["sum lambdas"] = k => $"double[] a = [n]; return {Each(k, i => $"a.Sum(x{i} => ")}n{Times(")", k)};",
        ["select lambdas"] = k => $"double[] a = [n]; return {Each(k, i => $"a.Select(x{i} => ")}n{Times(").First()", k)};",
        ["constants"] = k => $"const string s0 = \"ab\"; {Each(k, i => $"const string s{i + 1} = s{i} + s{i}; ")}return s{k}.Length;",
        ["assignments"] = k => $"return {Times("(n = ", k)}n{Times(")", k)};",
        ["chosen collections"] = k => $"double{Times("[]", k)} x = {Times("n > 0 ? [", k)}n{Times("] : []", k)}; return n;",
        ["queries"] = k => $"return (from y in new[] {{ n }} {Each(k, i => $"let x{i} = y ")}select y).First();",
        ["projections"] = k => $"return new[] {{ n }}{Times(".Select(x => (x, x))", k)}.Count();",
        ["tuples"] = k => $"var t0 = (n, n); {Each(k, i => $"var t{i + 1} = (t{i}, t{i}); ")}return t{k}.GetHashCode();",
    };

    public static TheoryData<string, int, int> Sizes => new()
    {
        { "parentheses", 30, 20_000 }, { "blocks", 30, 20_000 }, { "collections", 8, 500 }, { "generics", 8, 5000 }, { "interpolations", 3, 5000 },
        { "sums", 200, 20_000 }, { "signs", 200, 20_000 }, { "calls", 100, 5000 }, { "conditionals", 100, 5000 }, { "else-ifs", 100, 1000 },
        { "sum lambdas", 3, 12 }, { "select lambdas", 5, 30 }, { "constants", 10, 40 }, { "tuples", 4, 40 },
        { "assignments", 8, 36 }, { "chosen collections", 3, 15 }, { "queries", 8, 300 }, { "projections", 3, 40 },
    };

    [Theory]
    [MemberData(nameof(Sizes))]
    public void Generous_nesting_compiles_and_absurd_nesting_costs_that_exercise_alone(string shape, int generous, int absurd)
    {
        Beside(GrowthWith(Shapes[shape](generous))).Built();

        Beside(GrowthWith(Shapes[shape](absurd))).BrokenAt("Growth.cs:4", "to be compiled");
    }

    [Fact]
    public void A_type_that_expands_without_end_is_refused() =>
        Beside(GrowthWith("return n;", "class X<A, B, C, D, E> { class Y : X<Y, Y, Y, Y, Y> { Y.Y.Y.Y.Y.Y.Y.Y.Y.Y.Y.Y y; } }"))
            .BrokenAt("Growth.cs:6", "cannot be compiled");

    [Fact]
    public void A_long_chain_of_types_is_refused() =>
        Beside(GrowthWith("return new C0().GetHashCode();") + Each(500, i => $"class C{i} : C{i + 1} {{ }}"))
            .BrokenAt("Growth.cs:2", $"{WorkBounds.MostTypes} types");

    private static string Times(string text, int count) => Each(count, _ => text);

    private static string Each(int count, Func<int, string> text) => string.Concat(Enumerable.Range(0, count).Select(text));
}
