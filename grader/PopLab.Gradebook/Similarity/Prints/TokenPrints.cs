using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PopLab.Gradebook;

/// <summary>
/// The runs of tokens in a member, without the author's names and without what an editor can change at a keystroke.
/// </summary>
internal static class TokenPrints
{
    private const int TokensInARun = 8;

    public static IEnumerable<Print> Of(MemberDeclarationSyntax member, OwnNames names)
    {
        // A method's name is part of its first run, but the signature was given, and is not to be shown as shared.
        var body = (member as MethodDeclarationSyntax)?.ParameterList.Span.End ?? 0;
        var tokens = member.DescendantTokens(node => !IsDecoration(node) && !Guards.IsGuard(node))
            .Where(IsTelling)
            .Select(token => new Print(
                Print.HashOf(Plain(token, names)), Math.Max(body, token.SpanStart), Math.Max(body, token.Span.End)));
        return Print.Runs([.. tokens], TokensInARun);
    }

    public static string Plain(SyntaxToken token, OwnNames names) => token.Kind() switch
    {
        SyntaxKind.IdentifierToken when names.Covers(token) => "name",
        SyntaxKind.NumericLiteralToken => FormattableString.Invariant($"{token.Value}"),
        SyntaxKind.StringLiteralToken or SyntaxKind.InterpolatedStringTextToken => "text",
        SyntaxKind.EqualsGreaterThanToken => "return",
        _ => token.ValueText,
    };

    // The types of variables, and the labels of arguments.
    private static bool IsDecoration(SyntaxNode node) =>
        node is NameColonSyntax or AttributeListSyntax or ParameterListSyntax { Parent: MemberDeclarationSyntax }
        || (node is TypeSyntax && node.Parent is VariableDeclarationSyntax or ObjectCreationExpressionSyntax)
        || (node.Parent is ForEachStatementSyntax loop && loop.Type == node)
        || (node.Parent is MethodDeclarationSyntax method && method.ReturnType == node);

    private static bool IsTelling(SyntaxToken token) =>
        token.Kind() is not (SyntaxKind.OpenBraceToken or SyntaxKind.CloseBraceToken or SyntaxKind.DotToken
            or SyntaxKind.ThisKeyword)
        && !token.IsMissing
        && (token.Parent is not MemberDeclarationSyntax
            || token.Kind() is SyntaxKind.IdentifierToken or SyntaxKind.SemicolonToken);
}
