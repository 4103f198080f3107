using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace PopLab.Grading.Compiling;

/// <summary>The C# that courses and submissions are written in: that of a new .NET 10 project.</summary>
internal static class Language
{
    public static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp14);

    /// <summary>Nothing reads a solution's documentation comments, so they are not parsed.</summary>
    public static readonly CSharpParseOptions SolutionParseOptions = ParseOptions.WithDocumentationMode(DocumentationMode.None);

    public static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary,
        optimizationLevel: OptimizationLevel.Release,
        nullableContextOptions: NullableContextOptions.Annotations,
        deterministic: true);

    public static readonly EmitOptions WithSymbols = new(debugInformationFormat: DebugInformationFormat.PortablePdb);

    /// <summary>Adds the tests that let the worker stop an endless loop or recursion.</summary>
    public static readonly EmitOptions WithProbes =
        WithSymbols.WithInstrumentationKinds([InstrumentationKind.ModuleCancellation, InstrumentationKind.StackOverflowProbing]);

    public static readonly SyntaxTree ImplicitUsings = CSharpSyntaxTree.ParseText(
        "global using System; global using System.Collections.Generic; global using System.Linq; global using PopLab;",
        ParseOptions,
        "ImplicitUsings.cs",
        System.Text.Encoding.UTF8);

    /// <summary>The rest of a console project's usings, so that <c>File</c> and <c>Thread</c> are refused rather than unknown.</summary>
    public static readonly SyntaxTree ConsoleUsings = CSharpSyntaxTree.ParseText(
        "global using System.IO; global using System.Net.Http; global using System.Threading; global using System.Threading.Tasks;",
        ParseOptions,
        "ConsoleUsings.cs",
        System.Text.Encoding.UTF8);

    /// <summary>
    /// Keeps the runtime from optimising a solution, which would put an index out of range on the method's first line.
    /// A debug build is no way to that end: with the probes, Roslyn 5.12 emits invalid code for a method that ends in <c>while (true)</c>.
    /// </summary>
    public static readonly SyntaxTree ExactLines = CSharpSyntaxTree.ParseText(
        "[assembly: global::System.Diagnostics.DebuggableAttribute(isJITTrackingEnabled: true, isJITOptimizerDisabled: true)]",
        ParseOptions,
        "ExactLines.cs",
        System.Text.Encoding.UTF8);

    private static readonly MetadataReference Modelling = MetadataReference.CreateFromFile(typeof(IIntegrator).Assembly.Location);

    /// <summary>The framework, and the types that students see. Shared, so that Roslyn reads their metadata once.</summary>
    public static IReadOnlyList<MetadataReference> References => field ??= [.. Net100.References.All, Modelling];

    /// <summary>What a solution may use, and what students most often try and may not. Every further assembly slows a cold start.</summary>
    public static IReadOnlyList<MetadataReference> SolutionReferences => field ??=
    [
        Net100.References.SystemRuntime, Net100.References.SystemCollections, Net100.References.SystemLinq, Net100.References.SystemConsole,
        Net100.References.SystemRuntimeNumerics, Net100.References.SystemNumericsVectors, Net100.References.SystemMemory,
        Net100.References.SystemCollectionsImmutable, Net100.References.SystemCollectionsConcurrent, Net100.References.SystemCollectionsNonGeneric,
        Net100.References.SystemObjectModel, Net100.References.SystemTextRegularExpressions, Net100.References.SystemRuntimeInteropServices,
        Net100.References.SystemThreading, Net100.References.SystemThreadingThread, Net100.References.SystemThreadingThreadPool,
        Net100.References.SystemThreadingTasksParallel, Net100.References.SystemLinqParallel, Net100.References.SystemLinqExpressions,
        Net100.References.SystemDiagnosticsProcess, Net100.References.SystemComponentModelPrimitives, Net100.References.MicrosoftCSharp,
        Net100.References.SystemNetHttp, Net100.References.SystemNetSockets, Net100.References.SystemNetPrimitives, Modelling,
    ];

    /// <summary>Takes Roslyn once through all its stages, so that their code is loaded by the time that a submission reaches them.</summary>
    public static void WarmUp()
    {
        var tree = CSharpSyntaxTree.ParseText("class Sample { double Step(double x) => x; }", ParseOptions, "Sample.cs", System.Text.Encoding.UTF8);
        CSharpCompilation.Create("Sample", [tree], [Net100.References.SystemRuntime], Options.WithConcurrentBuild(false))
            .Emit(new MemoryStream(), new MemoryStream(), options: WithProbes);
    }
}
