using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using PopLab.Grading.Intake;

namespace PopLab.Grading.Compiling;

/// <summary>Finds and compiles a submission's solutions. One instance serves many submissions, from any thread.</summary>
internal sealed class SubmissionCompiler(string contractsPath)
{
    private readonly MetadataReference[] references = [.. Language.References, MetadataReference.CreateFromFile(contractsPath)];

    /// <summary>Off only in tests of the kernel's boundary.</summary>
    public bool RefusesUnsafeApis { get; init; } = true;

    /// <summary>Unoptimised, without the CPU and stack probes, and with symbols that point at the files on disk.</summary>
    public bool ForDebugger { get; init; }

    /// <returns>A solution for each contract name, such as <c>ILogistic</c>.</returns>
    public IReadOnlyDictionary<string, Solution> Compile(Submission submission, IReadOnlyList<string> contractNames)
    {
        var trees = submission.Sources.Select(file => CSharpSyntaxTree.ParseText(file.Text, Language.ParseOptions, file.Path, System.Text.Encoding.UTF8));
        var compilation = CSharpCompilation.Create("Submission", trees.Append(Language.ImplicitUsings), references, Language.Options.WithAllowUnsafe(!RefusesUnsafeApis));
        using MemoryStream image = new(), symbols = new();
        var options = new EmitOptions(
            debugInformationFormat: DebugInformationFormat.PortablePdb,
            instrumentationKinds: ForDebugger ? [] : [InstrumentationKind.ModuleCancellation, InstrumentationKind.StackOverflowProbing]);
        var error = compilation.Emit(image, symbols, options: options).Diagnostics.FirstOrDefault(each => each.Severity == DiagnosticSeverity.Error);
        var assembly = new StudentAssembly(image.ToArray(), symbols.ToArray());
        var types = compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>().ToList();
        return contractNames.ToDictionary(name => name, Solution (name) =>
            types.Find(type => type.AllInterfaces.Any(each => each.Name == name)) is not { } type ? new MissingSolution()
            : error is not null ? new BrokenSolution(error.ToString(), new(type.Locations[0].SourceTree!.FilePath, 1))
            : new BuiltSolution(assembly, type.ToDisplayString(), new(type.Locations[0].SourceTree!.FilePath, 1)));
    }
}
