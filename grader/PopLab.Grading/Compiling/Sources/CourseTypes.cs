using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PopLab.Grading.Compiling;

/// <summary>The types that the course gives students, as the compiler sees them.</summary>
internal sealed class CourseTypes
{
    private const string Namespace = "PopLab";

    private readonly ILookup<string, INamedTypeSymbol> types;
    private readonly ConcurrentDictionary<string, Contract> contracts = new();

    public CourseTypes(IReadOnlyList<MetadataReference> references)
    {
        SyntaxTree[] preamble = [Language.ImplicitUsings, Language.ConsoleUsings, Language.ExactLines];
        Empty = CSharpCompilation.Create("Submission", preamble, references, Language.Options);
        types = Empty.GlobalNamespace.GetMembers(Namespace).OfType<INamespaceSymbol>()
            .SelectMany(each => each.GetTypeMembers()).ToLookup(type => type.Name);
        Assemblies = types.SelectMany(each => each).Select(type => type.ContainingAssembly.Name).ToHashSet();
    }

    /// <summary>Every compilation starts from this one, and so reuses the symbols that it has loaded.</summary>
    public CSharpCompilation Empty { get; }

    public IReadOnlySet<string> Assemblies { get; }

    public bool IsContract(string name) => types[name].Any(type => type.TypeKind == TypeKind.Interface);

    public Contract Contract(string name) =>
        contracts.GetOrAdd(name, _ => new(types[name].FirstOrDefault()
            ?? throw new GraderFaultException($"The course has no contract {name} in the namespace {Namespace}.")));

    /// <summary>Whether this was pasted from a contract, as opposed to a helper that happens to share a course type's name.</summary>
    public bool IsCopy(Unit unit) => types[unit.Name].Any(type => type.Arity == unit.Arity && unit.Syntax switch
    {
        InterfaceDeclarationSyntax => type.TypeKind == TypeKind.Interface,
        EnumDeclarationSyntax copy =>
            copy.Members.Select(member => member.Identifier.ValueText).ToHashSet().SetEquals(type.MemberNames.Except(["value__", ".ctor"])),
        RecordDeclarationSyntax { ParameterList: { } list, Members: [] } when type.InstanceConstructors.Any(each => SameParameters(each, list)) => true,
        TypeDeclarationSyntax other => unit.Namespace == Namespace && (other.BaseList is null || type.Interfaces.Length > 0),
        _ => false,
    });

    private static bool SameParameters(IMethodSymbol constructor, ParameterListSyntax list) =>
        constructor.Parameters.Select(each => $"{each.Type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)} {each.Name}")
            .SequenceEqual(list.Parameters.Select(each => $"{each.Type} {each.Identifier.ValueText}"));
}
