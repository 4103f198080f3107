using System.Runtime.Loader;
using Microsoft.CodeAnalysis.CSharp;
using PopLab.Grading.Compiling;
using PopLab.Grading.Intake;

namespace PopLab.Tests.Compiling;

/// <summary>Three contracts small enough that a solution fits on a line.</summary>
internal static class TinyCourse
{
    public const string Contracts = """
        namespace PopLab;
        public sealed record Pair(double Prey, double Predators);
        public interface IGrowth { double Rate(double n); }
        public interface IDecay { double Loss(double n); }
        public interface IHunt { Pair Rates(Pair now); double Catch(double prey); }
        """;

    public const string Growth = "public class Growth : IGrowth { public double Rate(double n) => 2 * n; }";
    public const string Decay = "public class Decay : IDecay { public double Loss(double n) => -n; }";

    public static string ContractsPath { get; } = BuildContracts();

    public static SubmissionCompiler Compiler { get; } = new(ContractsPath) { Concurrent = false };

    /// <param name="files">Pairs of path and text.</param>
    public static IReadOnlyDictionary<string, Solution> Compile(params string[] files) =>
        Compiler.Compile(Files(files), ["IGrowth", "IDecay", "IHunt"]);

    public static Submission Files(params string[] files) => Submission.Of([.. files.Chunk(2).Select(file => new SourceFile(file[0], file[1]))]);

    /// <summary>A solution with this body on line 4, these members on line 6, and these usings on line 1.</summary>
    public static string GrowthWith(string body, string members = "", string usings = "") =>
        $"{usings}\npublic class Growth : IGrowth {{\npublic double Rate(double n) {{\n{body}\n}}\n{members}\n}}";

    /// <summary>Compiles it beside a sound solution to another exercise, which must come to no harm.</summary>
    public static Solution Beside(string growth)
    {
        var solutions = Compile("Growth.cs", growth, "Decay.cs", Decay);
        solutions["IDecay"].Built();
        return solutions["IGrowth"];
    }

    public static BuiltSolution Built(this Solution solution) =>
        solution.Should().BeOfType<BuiltSolution>((solution as BrokenSolution)?.Problem.Replace("{", "{{").Replace("}", "}}")).Subject;

    public static BrokenSolution BrokenAt(this Solution solution, string location, string text)
    {
        var broken = solution.Should().BeOfType<BrokenSolution>().Subject;
        broken.Problem.Split('\n')[0].Should().StartWith($"{location}: ").And.Contain(text);
        broken.Location.ToString().Should().Be(location);
        return broken;
    }

    /// <summary>Runs a method of the compiled class.</summary>
    public static double Call(this Solution solution, string method, double argument)
    {
        var built = solution.Built();
        var context = new AssemblyLoadContext(null);
        context.LoadFromStream(new MemoryStream(File.ReadAllBytes(ContractsPath)));
        var type = context.LoadFromStream(new MemoryStream(built.Assembly.Image)).GetType(built.TypeName, throwOnError: true)!;
        return (double)type.GetMethod(method)!.Invoke(Activator.CreateInstance(type), [argument])!;
    }

    private static string BuildContracts()
    {
        var path = Path.Combine(AppContext.BaseDirectory, "TinyContracts.bin");
        using var image = new MemoryStream();
        CSharpCompilation.Create("TinyContracts", [CSharpSyntaxTree.ParseText(Contracts, Language.ParseOptions)],
            Language.SolutionReferences, Language.Options)
            .Emit(image).Success.Should().BeTrue();
        Grading.AtomicFile.Write(path, image.ToArray());
        return path;
    }
}
