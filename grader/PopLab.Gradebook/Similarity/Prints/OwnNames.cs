using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PopLab.Gradebook;

/// <summary>The names that the author chose, and a copier is free to change.</summary>
internal sealed class OwnNames
{
    private readonly HashSet<string> all;
    private readonly HashSet<string> members;

    /// <param name="given">The names of the contract's members.</param>
    public OwnNames(SyntaxNode root, IReadOnlySet<string> given)
    {
        Declarations =
            [.. root.DescendantTokens().Where(token => IsDeclared(token) && !given.Contains(token.ValueText))];
        all = [.. Declarations.Select(token => token.ValueText)];
        members = [.. Declarations.Where(IsMember).Select(token => token.ValueText)];
    }

    public IReadOnlyList<SyntaxToken> Declarations { get; }

    /// <summary>A variable called <c>Prey</c> does not make <c>now.Prey</c> the author's.</summary>
    public bool Covers(SyntaxToken token)
    {
        var followsDot = token.Parent?.Parent is MemberAccessExpressionSyntax access && access.Name == token.Parent;
        return (followsDot ? members : all).Contains(token.ValueText);
    }

    private static bool IsDeclared(SyntaxToken token) =>
        token.IsKind(SyntaxKind.IdentifierToken)
        && token.Parent is VariableDeclaratorSyntax or ParameterSyntax or SingleVariableDesignationSyntax
            or ForEachStatementSyntax or LocalFunctionStatementSyntax or MemberDeclarationSyntax or TypeParameterSyntax
            or TupleElementSyntax or QueryClauseSyntax;

    private static bool IsMember(SyntaxToken token) =>
        token.Parent is MemberDeclarationSyntax or TupleElementSyntax
            or VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax }
            or ParameterSyntax { Parent.Parent: TypeDeclarationSyntax };
}
