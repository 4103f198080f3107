using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PopLab.Gradebook;

/// <summary>What one function's variables stand for so far, and what it returns.</summary>
internal sealed class Scope
{
    private readonly SyntaxNode function;
    private readonly Scope? caller;
    private readonly Dictionary<string, Formula> values = [];

    /// <summary>Those set in a loop or a branch, which have no one value.</summary>
    private readonly HashSet<string> varying;

    public Scope(SyntaxNode function, Scope? caller)
    {
        (this.function, this.caller) = (function, caller);
        varying =
        [
            .. function.DescendantNodes()
                .Where(node => node.Parent is not ExpressionStatementSyntax line || line.Parent?.Parent != function)
                .Select(Target).OfType<IdentifierNameSyntax>().Select(name => name.Identifier.ValueText),
        ];
    }

    public List<Formula> Results { get; } = [];

    public bool IsNested => function is LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax;

    public Formula? this[string name] => values.GetValueOrDefault(name) ?? (IsNested ? caller?[name] : null);

    /// <summary>What an assignment, <c>++</c> or <c>--</c> changes.</summary>
    public static ExpressionSyntax? Target(SyntaxNode node) => node switch
    {
        AssignmentExpressionSyntax { Parent: not InitializerExpressionSyntax } assignment => assignment.Left,
        PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } step => step.Operand,
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } step => step.Operand,
        _ => null,
    };

    /// <summary>All counters are one, so that the row of a <c>foreach</c> is the row of a <c>for</c>.</summary>
    public static Formula Counter(SyntaxNode place) => new("varying", place.Span);

    public bool IsInside(SyntaxNode helper) => helper == function || caller?.IsInside(helper) == true;

    /// <returns>Whether it stands for that value from now on.</returns>
    public bool Declare(SyntaxToken name, Formula value)
    {
        var varies = varying.Contains(name.ValueText);
        values[name.ValueText] = !varies ? value
            : value.IsConstant ? Counter(name.Parent!)
            : new("varying", name.Span, value);
        return !varies;
    }

    /// <inheritdoc cref="Declare"/>
    public bool Set(SyntaxToken name, Formula value) =>
        values.ContainsKey(name.ValueText) && !varying.Contains(name.ValueText) && Declare(name, value);
}
