using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PopLab.Grading.Compiling;
using PopLab.Grading.Intake;

namespace PopLab.Tests.Marking;

/// <summary>Rewrites a solution by the rules of algebra, at random, and moves the last bit of Exp, Pow, Sin, Cos and Log as another system might.</summary>
internal sealed class Rearranger(SemanticModel model, Random random) : CSharpSyntaxRewriter
{
    private static readonly string[] Inexact = ["Math.Exp", "Math.Pow", "Math.Sin", "Math.Cos", "Math.Log", "Math.Log2"];

    public static Submission Rearranged(Submission solutions, int seed)
    {
        var trees = solutions.Sources.Select(file => CSharpSyntaxTree.ParseText(file.Text, Language.ParseOptions, file.Path)).ToList();
        var compilation = CSharpCompilation.Create(
            "Solutions",
            [.. trees, Language.ImplicitUsings],
            [.. Language.SolutionReferences, MetadataReference.CreateFromFile(Kit.Course.Assemblies.Contracts)],
            Language.Options);
        var random = new Random(seed);

        // Every system gets exp(0), pow(2, 3) and the like exactly right.
        var noise = new SourceFile("LastBit.cs", $$"""
            public static class LastBit
            {
                public static double Of(double x) =>
                    x == Math.Round(x) ? x : ((BitConverter.DoubleToInt64Bits(x) >> {{seed % 8}}) & 1) == 0 ? Math.BitIncrement(x) : Math.BitDecrement(x);
            }
            """);
        SourceFile Rearranged(SyntaxTree tree) =>
            new(tree.FilePath, new Rearranger(compilation.GetSemanticModel(tree), random).Visit(tree.GetRoot()).ToFullString());
        return Submission.Of([noise, .. trees.Select(Rearranged)]);
    }

    public override SyntaxNode? VisitInvocationExpression(InvocationExpressionSyntax node) =>
        Inexact.Contains(node.Expression.ToString())
            ? Parse($"LastBit.Of({base.VisitInvocationExpression(node)})", node)
            : base.VisitInvocationExpression(node);

    public override SyntaxNode? VisitBinaryExpression(BinaryExpressionSyntax node)
    {
        if (!IsDouble(node))
        {
            return base.VisitBinaryExpression(node);
        }

        var (left, right) = (Bare(node.Left) as BinaryExpressionSyntax, Bare(node.Right) as BinaryExpressionSyntax);
        var (a, b, inner) = (node.Left, node.Right, left is not null && IsDouble(left) ? left.OperatorToken.Text : "");
        var text = (node.OperatorToken.Text, random.Next(3)) switch
        {
            ("*", 0) when right is { OperatorToken.Text: "+" or "-" } && IsDouble(right)
                && !a.DescendantNodesAndSelf().Any(part => part is InvocationExpressionSyntax) =>
                $"{Term(a)} * {Term(right.Left)} {right.OperatorToken} {Term(a)} * {Term(right.Right)}",
            ("*" or "/", 1) when inner == "*" => $"{Term(left!.Left)} * ({Term(left.Right)} {node.OperatorToken} {Term(b)})",
            ("+" or "-", 1) when inner == "+" => $"{Term(left!.Left)} + ({Term(left.Right)} {node.OperatorToken} {Term(b)})",
            ("+" or "*", _) => $"{Term(b)} {node.OperatorToken} {Term(a)}",
            ("/", 0) => $"{Term(a)} * (1 / {Term(b)})",
            ("-", 0) => $"-{Term(b)} + {Term(a)}",
            _ => $"{Term(a)} {node.OperatorToken} {Term(b)}",
        };
        return Parse($"({text})", node);
    }

    private static ExpressionSyntax Bare(ExpressionSyntax node) => node is ParenthesizedExpressionSyntax brackets ? Bare(brackets.Expression) : node;

    private static ExpressionSyntax Parse(string text, SyntaxNode original) => SyntaxFactory.ParseExpression(text).WithTriviaFrom(original);

    private bool IsDouble(ExpressionSyntax node) => model.GetTypeInfo(node).Type?.SpecialType == SpecialType.System_Double;

    private string Term(ExpressionSyntax node) => IsDouble(node) ? $"({Visit(node)})" : $"((double)({Visit(node)}))";
}
