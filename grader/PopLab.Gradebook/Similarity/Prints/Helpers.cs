using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PopLab.Gradebook;

/// <summary>The methods, local functions, properties and fields that an author added to the contract's.</summary>
internal sealed class Helpers(OwnNames names)
{
    // Overloads are sorted, so that their order in the file makes no difference.
    private readonly ILookup<string, SyntaxNode> byName = names.Declarations
        .Where(name => name.Parent is MethodDeclarationSyntax or LocalFunctionStatementSyntax
            or PropertyDeclarationSyntax
            or VariableDeclaratorSyntax { Initializer: not null, Parent.Parent: FieldDeclarationSyntax })
        .OrderBy(name => string.Join(',', Parameters(name.Parent!).Select(each => each.Type)), StringComparer.Ordinal)
        .ToLookup(name => name.ValueText, name => name.Parent!);

    public static IReadOnlyList<ParameterSyntax> Parameters(SyntaxNode function) =>
        function.ChildNodes().OfType<ParameterListSyntax>().FirstOrDefault()?.Parameters
            ?? [.. function.ChildNodes().OfType<ParameterSyntax>()];

    public SyntaxNode? Called(SimpleNameSyntax name, int arguments) => names.Covers(name.Identifier)
        ? byName[name.Identifier.ValueText].MinBy(helper => Math.Abs(Parameters(helper).Count - arguments))
        : null;
}
