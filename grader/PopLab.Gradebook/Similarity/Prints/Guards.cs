using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PopLab.Gradebook;

/// <summary>
/// Checks of arguments leave no prints. The few students who have the habit all write them alike, in every method.
/// </summary>
internal static class Guards
{
    public static bool IsGuard(SyntaxNode node) => node switch
    {
        ThrowStatementSyntax or ThrowExpressionSyntax => true,
        BlockSyntax { Statements: [var only] } => IsGuard(only),
        IfStatementSyntax { Else: null } test => IsGuard(test.Statement),
        ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call } =>
            call.Expression.GetLastToken().ValueText.StartsWith("ThrowIf", StringComparison.Ordinal),
        _ => false,
    };
}
