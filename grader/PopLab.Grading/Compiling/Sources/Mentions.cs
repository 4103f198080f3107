using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PopLab.Grading.Compiling;

/// <summary>The names that a type's code uses, read from its syntax in one walk.</summary>
internal sealed class Mentions
{
    /// <summary>Stands for any operator, which an extension block may define.</summary>
    public const string Operator = "operator";

    private const int DeepestSyntax = 250;

    public Mentions(SyntaxNode root, IReadOnlyList<SyntaxNode> leftovers)
    {
        var pending = new Stack<(SyntaxNode Node, int Depth)>([(root, 0)]);
        while (pending.TryPop(out var next))
        {
            if (next.Depth > DeepestSyntax)
            {
                TooDeep = Problem.At(next.Node, TokenBounds.TooComplex);
                return;
            }

            Record(next.Node);
            foreach (var child in next.Node.ChildNodesAndTokens())
            {
                if (child.AsNode() is { } node && !(node is MethodDeclarationSyntax && leftovers.Contains(node)))
                {
                    pending.Push((node, next.Depth + 1));
                }
            }
        }
    }

    /// <summary>Every name, and those that the language calls unseen, such as <c>GetEnumerator</c>.</summary>
    public HashSet<string> Names { get; } = [];

    /// <summary>The names that stand where a type could, each with the name before its dot, if any.</summary>
    public HashSet<(string? Qualifier, string Name)> Types { get; } = [];

    /// <summary>Lambdas, queries, constants and the like: what <see cref="WorkBounds"/> has to weigh.</summary>
    public List<SyntaxNode> Costly { get; } = [];

    public Problem? TooDeep { get; }

    public static string? LastName(SyntaxNode? name) => name switch
    {
        SimpleNameSyntax simple => simple.Identifier.ValueText,
        QualifiedNameSyntax qualified => LastName(qualified.Right),
        AliasQualifiedNameSyntax qualified => LastName(qualified.Name),
        MemberAccessExpressionSyntax access => LastName(access.Name),
        MemberBindingExpressionSyntax access => LastName(access.Name),
        _ => null,
    };

    private void Record(SyntaxNode node)
    {
        if (WorkBounds.Weighs(node))
        {
            Costly.Add(node);
        }

        switch (node)
        {
            case SimpleNameSyntax name:
                Names.Add(name.Identifier.ValueText);
                RecordType(name);
                break;
            case BinaryExpressionSyntax or PrefixUnaryExpressionSyntax or PostfixUnaryExpressionSyntax or AssignmentExpressionSyntax:
                Names.Add(Operator);
                break;
            case CommonForEachStatementSyntax or SpreadElementSyntax:
                Names.Add("GetEnumerator");
                break;
            case ParenthesizedVariableDesignationSyntax or TupleExpressionSyntax or PositionalPatternClauseSyntax:
                Names.Add("Deconstruct");
                break;
            case InitializerExpressionSyntax or CollectionExpressionSyntax:
                Names.Add("Add");
                break;
            case QueryExpressionSyntax:
                Names.UnionWith(["Select", "SelectMany", "Where"]);
                break;
        }
    }

    // A method or a property may be called Logistic without depending on the class of that name.
    private void RecordType(SimpleNameSyntax name)
    {
        var (whole, qualifier) = name.Parent switch
        {
            QualifiedNameSyntax parent when parent.Right == name => (parent, LastName(parent.Left) ?? ""),
            MemberAccessExpressionSyntax parent when parent.Name == name => (parent, LastName(parent.Expression) ?? ""),
            AliasQualifiedNameSyntax parent => (parent, null),
            _ => ((ExpressionSyntax)name, (string?)null),
        };
        if (whole.Parent is AttributeSyntax)
        {
            Types.Add((qualifier, name.Identifier.ValueText + "Attribute"));
        }

        if (SyntaxFacts.IsInNamespaceOrTypeContext(whole)
            || whole.Parent is MemberAccessExpressionSyntax or ConstantPatternSyntax or CaseSwitchLabelSyntax or PatternSyntax or BaseTypeSyntax
            || whole.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } } })
        {
            Types.Add((qualifier, name.Identifier.ValueText));
        }
    }
}
