using Microsoft.CodeAnalysis;

namespace PopLab.Grading.Compiling;

/// <summary>An exercise's interface.</summary>
internal sealed class Contract(INamedTypeSymbol symbol)
{
    public string Name => symbol.Name;

    /// <summary>What the stub calls its class and its file.</summary>
    public string SolutionName => Name[1..];

    public IReadOnlySet<string> MemberNames { get; } = MembersOf(symbol).Select(member => member.Name).ToHashSet();

    /// <summary>The course's types in its signatures. In this exercise those names cannot mean a type of the student's.</summary>
    public IReadOnlySet<string> TypeNames { get; } = MembersOf(symbol).SelectMany(TypesIn)
        .Where(type => type.ContainingNamespace?.Name == symbol.ContainingNamespace.Name).Select(type => type.Name).ToHashSet();

    public static IEnumerable<ISymbol> MembersOf(INamedTypeSymbol contract) =>
        contract.AllInterfaces.Prepend(contract).SelectMany(each => each.GetMembers())
            .Where(member => member is IPropertySymbol or IMethodSymbol { MethodKind: MethodKind.Ordinary });

    public static IEnumerable<ITypeSymbol> TypesIn(ISymbol symbol) => symbol switch
    {
        IMethodSymbol method => method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType).SelectMany(TypesIn),
        IPropertySymbol property => TypesIn(property.Type),
        IArrayTypeSymbol array => TypesIn(array.ElementType),
        INamedTypeSymbol type => type.TypeArguments.SelectMany(TypesIn).Append(type),
        _ => [],
    };
}
