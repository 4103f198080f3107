using PopLab.Grading.Compiling;
using static PopLab.Tests.Compiling.TinyCourse;

namespace PopLab.Tests.Compiling;

public class IsolationTests
{
    private const string UsesHelp = "class Decay : IDecay { public double Loss(double n) => Help.Scale(n); }";
    private const string Help = "static class Help { public static double Scale(double n) => 2 * n; }";

    [Fact]
    public void Sound_exercises_share_one_assembly()
    {
        var solutions = Compile("Growth.cs", GrowthWith("return Help.Scale(n);"), "Decay.cs", UsesHelp, "Help.cs", Help);

        solutions["IGrowth"].Built().Assembly.Should().BeSameAs(solutions["IDecay"].Built().Assembly);
    }

    [Fact]
    public void A_broken_helper_costs_only_the_exercises_that_use_it()
    {
        var solutions = Compile("Growth.cs", Growth, "Decay.cs", UsesHelp, "lib/Help.cs", "\n" + Help.Replace("2 * n", "two * n"));

        solutions["IGrowth"].Built();
        solutions["IDecay"].BrokenAt("lib/Help.cs:2", "two");
    }

    [Fact]
    public void Each_file_keeps_its_own_helper_of_a_shared_name()
    {
        var solutions = Compile("Growth.cs", GrowthWith("return Help.Scale(n);") + Help, "Decay.cs", UsesHelp + Help.Replace("2 * n", "5 * n"));

        (solutions["IGrowth"].Call("Rate", 1), solutions["IDecay"].Call("Loss", 1)).Should().Be((2, 5));
    }

    [Fact]
    public void Two_different_helpers_that_no_rule_ranks_are_both_named() =>
        Compile("Decay.cs", UsesHelp, "A.cs", Help, "B.cs", Help.Replace("2 * n", "n"))["IDecay"].BrokenAt("B.cs:1", "A.cs:1 and B.cs:1");

    [Theory]
    [InlineData("return n.Twice();", "", "static class More { public static double Twice(this double x) => 2 * x; }")]
    [InlineData("return (new Pair(n, 0) * 2).Prey;", "",
        "static class More { extension(Pair) { public static Pair operator *(Pair p, double k) => new(k * p.Prey, 0); } }")]
    [InlineData("return Scale(n);", "using static Help;", Help)]
    [InlineData("return H.Scale(n);", "using H = Lib.Help;", $"namespace Lib; {Help}")]
    [InlineData("return Lib.Help.Scale(n);", "", $"namespace Lib {{ {Help} }}")]
    [InlineData("return Help.Scale(n);", "using Lib;", $"namespace Lib; {Help}")]
    [InlineData("return Abs(2 * n);", "", "global using static System.Math; global using Xunit; class Broken { int }")]
    [InlineData("return 2 * new[] { n }.Sum();", "", "static class Unrelated { public static double Sum(this Pair p) => oops; }")]
    [InlineData("return Decay(n); double Decay(double x) => 2 * x;", "", "class Decay : IDecay { oops }")]
    [InlineData("return new Random(1).Next(2, 3) * n;", "", "namespace Elsewhere; class Random { oops }")]
    [InlineData("return 2 * n;", "using static Help;", "static class Help { public static double Scale() => oops; }")]
    [InlineData("return 2 * n;", "", "Console.ReadLine(); File.Delete(\"x\") [assembly: Oops]")]
    [InlineData("return Pair.Of(n);", "", "static class Pair { public static double Of(double n) => 2 * n; }")]
    public void Other_files_are_compiled_exactly_where_they_are_needed(string body, string usings, string other) =>
        Compile("Growth.cs", GrowthWith(body, usings: usings), "Other.cs", other)["IGrowth"].Call("Rate", 3).Should().Be(6);

    [Theory]
    [InlineData("using Xunit; using System.Text.Json; using System.Threading.Tasks; using PopLab.Checks;", "")]
    [InlineData("using static System.Runtime.InteropServices.JavaScript.JSType; using static System.Net.WebRequestMethods;", "")]
    [InlineData("Console.WriteLine(new Growth().Rate(double.Parse(Console.ReadLine())));", "")]
    [InlineData("Console.WriteLine(\"unfinished\")", "")]
    [InlineData("class Program { static void Main() => Environment.Exit(oops); }", "")]
    [InlineData("", "static void Main() { Ask(); Environment.Exit(0); } static void Ask() => Console.ReadLine();")]
    [InlineData("using Xunit;", "[Fact] public void Doubles() => Assert.Equal(6, Rate(3));")]
    [InlineData("#region all\nclass Unused { }", "#endregion")]
    public void Leftovers_and_stray_usings_cost_nothing(string above, string members) =>
        Beside(GrowthWith("return 2 * n;", members, above)).Call("Rate", 3).Should().Be(6);

    [Fact]
    public void A_private_method_that_both_Main_and_the_solution_call_is_kept() =>
        Beside(GrowthWith("return Twice(n);", "static double Twice(double n) => 2 * n; static void Main() => Twice(Console.Read());"))
            .Call("Rate", 3).Should().Be(6);

    [Theory]
    [InlineData(Contracts)]
    [InlineData("record Pair(double Prey, double Predators); interface IHunt { Pair Rates(Pair now); }")]
    [InlineData("class Pair { public double X; }")]
    public void A_copy_of_a_course_type_is_not_taken(string copy) =>
        Compile("Hunt.cs", "class Hunt : IHunt { public Pair Rates(Pair now) => now; public double Catch(double prey) => Rates(new(prey, 1)).Prey; }",
            "Copy.cs", copy)["IHunt"]
            .Call("Catch", 4).Should().Be(4);

    [Theory]
    [InlineData("return oops;", 4, "oops")]
    [InlineData("return n", 4, "semicolon")]
    [InlineData("if (n > 0) { return n;", 7, "closing brace } is missing")]
    [InlineData("return n; }", 7, "too many")]
    [InlineData("return File.ReadAllText(\"x\").Length;", 4, "File.ReadAllText")]
    [InlineData("<<<<<<< HEAD\nreturn n;\n=======\nreturn 2 * n;\n>>>>>>> main", 4, "merge conflict")]
    public void In_a_file_with_several_exercises_an_error_costs_only_its_own(string body, int line, string message)
    {
        const string Hunt = "class Hunt : IHunt { public Pair Rates(Pair now) => now; public double Catch(double prey) => prey; }";

        var solutions = Compile("All.cs", $"{GrowthWith(body, usings: "namespace Mine; " + Hunt)}\n{Decay}");

        solutions["IGrowth"].BrokenAt($"All.cs:{line}", message);
        solutions["IHunt"].Built();
        solutions["IDecay"].Built().Location.Line.Should().Be(8 + body.Count(letter => letter == '\n'));
    }

    [Theory]
    [InlineData("return oops;")]
    [InlineData("return Console.ReadLine().Length;")]
    [InlineData("return nameof(Console.ReadKey).Length;")]
    [InlineData("return Help.Scale(n);")]
    public void A_verdict_does_not_depend_on_which_other_exercises_are_graded(string body)
    {
        var submission =
            Files("Growth.cs", GrowthWith(body), "Decay.cs", "namespace Lib;" + UsesHelp + Help.Replace("2 * n", "Console.ReadKey().KeyChar"));

        var together = Compiler.Compile(submission, ["IDecay", "IGrowth"])["IGrowth"];
        var alone = Compiler.Compile(submission, ["IGrowth"])["IGrowth"];

        (together.GetType(), (together as BrokenSolution)?.Problem).Should().Be((alone.GetType(), (alone as BrokenSolution)?.Problem));
    }
}
