using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;

namespace PopLab.Grading.Compiling;

/// <summary>One run of the compiler over some of a submission's types.</summary>
internal sealed class Attempt
{
    private readonly Dictionary<ParsedFile, SyntaxTree> trees;
    private readonly IReadOnlyList<Unit> units;

    public Attempt(UnitIndex index, IReadOnlyList<Unit> units, IReadOnlySet<UsingDirectiveSyntax> droppedUsings,
        BuildSettings settings, CancellationToken cancel)
    {
        this.units = units;
        var byFile = units.ToLookup(unit => unit.File);
        var files = index.Files.Where(file => byFile.Contains(file) || file.GlobalUsings.Except(droppedUsings).Any()).ToList();
        trees = files.ToDictionary(file => file, file => Excerpt.Of(file, [.. byFile[file]], droppedUsings, cancel));

        var options = Language.Options.WithAllowUnsafe(!settings.RefusesUnsafeApis).WithConcurrentBuild(settings.Concurrent).WithWarningLevel(0);
        Compilation = settings.Course.Empty.WithOptions(options).AddSyntaxTrees(files.Select(file => trees[file]));
        (Assembly, Errors) = Emit(Compilation, Language.WithProbes, cancel);
        if (settings.ForDebugger && Assembly is not null)
        {
            var onDisk = files.Select(file => DebuggerText.Parse(trees[file], file.Source));
            var debug = settings.Course.Empty.WithOptions(options.WithOptimizationLevel(OptimizationLevel.Debug));
            (Assembly, Errors) = Emit(debug.AddSyntaxTrees(onDisk), Language.WithSymbols, cancel);
        }
    }

    public CSharpCompilation Compilation { get; }

    /// <summary>Null when there are errors.</summary>
    public StudentAssembly? Assembly { get; }

    public IReadOnlyList<Diagnostic> Errors { get; }

    public SemanticModel ModelOf(Unit unit) => Compilation.GetSemanticModel(trees[unit.File]);

    public SyntaxNode SyntaxOf(Unit unit) => Find(unit, unit.Syntax);

    /// <summary>The declaration as it was compiled. An excerpt keeps every position, so the first token leads to it.</summary>
    public SyntaxNode Find(Unit unit, MemberDeclarationSyntax declaration) =>
        trees[unit.File].GetRoot().FindToken(declaration.SpanStart).Parent!.FirstAncestorOrSelf<MemberDeclarationSyntax>()!;

    /// <summary>The errors inside the type, and those of its file that are inside no type.</summary>
    public List<Diagnostic> ErrorsIn(Unit unit) =>
    [
        .. Errors.Where(error => error.Location.SourceTree == trees[unit.File])
            .Where(error => Holds(unit, error) || !units.Any(other => other.File == unit.File && Holds(other, error)))
            .OrderBy(error => error.Location.SourceSpan.Start).ThenBy(error => error.Id, StringComparer.Ordinal),
    ];

    public IEnumerable<UsingDirectiveSyntax> UnresolvedUsings() =>
        Errors.Count == 0 ? [] : trees.SelectMany(each => each.Key.Usings.Where(directive =>
            Errors.Any(error => error.Location.SourceTree == each.Value && directive.Span.Contains(error.Location.SourceSpan))));

    private static bool Holds(Unit unit, Diagnostic error) => unit.Syntax.Span.Contains(error.Location.SourceSpan.Start);

    private static (StudentAssembly?, List<Diagnostic>) Emit(CSharpCompilation compilation, EmitOptions options, CancellationToken cancel)
    {
        using MemoryStream image = new(), symbols = new();
        var result = compilation.Emit(image, symbols, options: options, cancellationToken: cancel);
        var errors = result.Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error).ToList();
        return (result.Success ? new(image.ToArray(), symbols.ToArray()) : null, errors);
    }
}
