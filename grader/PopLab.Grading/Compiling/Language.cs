using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace PopLab.Grading.Compiling;

/// <summary>The C# that courses and submissions are written in: that of a new .NET 10 project.</summary>
internal static class Language
{
    public static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp14);

    public static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary,
        optimizationLevel: OptimizationLevel.Release,
        nullableContextOptions: NullableContextOptions.Annotations,
        deterministic: true);

    public static readonly SyntaxTree ImplicitUsings = CSharpSyntaxTree.ParseText(
        "global using System; global using System.Collections.Generic; global using System.Linq; global using PopLab;",
        ParseOptions,
        "ImplicitUsings.cs",
        System.Text.Encoding.UTF8);

    /// <summary>The framework, and the types that students see. Shared, so that Roslyn reads their metadata once.</summary>
    public static readonly IReadOnlyList<MetadataReference> References =
        [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(IIntegrator).Assembly.Location)];
}
