using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PopLab.Grading.Compiling;
using PopLab.Grading.Intake;

namespace PopLab.Mutation;

/// <summary>Makes every mutant of a solution: operators, numbers, conditions and statements, and one constant, variable or choice for its neighbour.</summary>
internal sealed class Mutator(SemanticModel model)
{
    private static readonly Dictionary<string, string[]> Swaps = new()
    {
        ["+"] = ["-"],
        ["-"] = ["+"],
        ["*"] = ["/"],
        ["/"] = ["*"],
        ["%"] = ["*"],
        ["<"] = ["<=", ">"],
        ["<="] = ["<", ">="],
        [">"] = [">=", "<"],
        [">="] = [">", "<="],
        ["=="] = ["!="],
        ["!="] = ["=="],
        ["&&"] = ["||"],
        ["||"] = ["&&"],
        ["+="] = ["-="],
        ["-="] = ["+="],
        ["*="] = ["/="],
        ["/="] = ["*="],
        ["Min"] = ["Max"],
        ["Max"] = ["Min"],
        ["MinBy"] = ["MaxBy"],
        ["MaxBy"] = ["MinBy"],
        ["Sin"] = ["Cos"],
        ["Cos"] = ["Sin"],
        ["Log"] = ["Log10"],
        ["Sqrt"] = ["Abs"],
        ["Euler"] = ["Heun"],
        ["Heun"] = ["Euler", "RungeKutta4"],
        ["RungeKutta4"] = ["Heun"],
    };

    public static List<Mutant> Of(string exerciseId, SourceFile reference, MetadataReference contracts)
    {
        var tree = CSharpSyntaxTree.ParseText(reference.Text, Language.ParseOptions);
        var compilation = CSharpCompilation.Create("Reference", [tree, Language.ImplicitUsings], [.. Language.SolutionReferences, contracts], Language.Options);
        var mutator = new Mutator(compilation.GetSemanticModel(tree));
        return
        [
            .. from node in tree.GetRoot().DescendantNodes()
               from text in mutator.Replacements(node)
               let source = reference with { Text = reference.Text[..node.SpanStart] + text + reference.Text[node.Span.End..] }
               select new Mutant(exerciseId, MemberOf(node), tree.GetLineSpan(node.Span).StartLinePosition.Line + 1, Describe(node, text), source),
        ];
    }

    private static string MemberOf(SyntaxNode node) => node.FirstAncestorOrSelf<MemberDeclarationSyntax>() switch
    {
        MethodDeclarationSyntax method => method.Identifier.Text,
        PropertyDeclarationSyntax property => property.Identifier.Text,
        FieldDeclarationSyntax field => field.Declaration.Variables[0].Identifier.Text,
        _ => "",
    };

    // A lone name or number says too little, so it is shown within the expression around it.
    private static string Describe(SyntaxNode node, string replacement)
    {
        var around = node is LiteralExpressionSyntax or IdentifierNameSyntax or MemberAccessExpressionSyntax ? node.Parent! : node;
        var (whole, start) = (around.ToString(), node.SpanStart - around.SpanStart);
        static string OneLine(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return $"{OneLine(whole)} => {OneLine(whole[..start] + replacement + whole[(start + node.Span.Length)..])}";
    }

    private static string[] Swapped(SyntaxToken token) => Swaps.GetValueOrDefault(token.Text, []);

    private static IEnumerable<string> Neighbour(ISymbol symbol, IEnumerable<ISymbol> family)
    {
        var all = family.ToList();
        var place = all.FindIndex(each => SymbolEqualityComparer.Default.Equals(each, symbol));
        return place >= 0 && all.Count > 1 ? [all[(place + 1) % all.Count].Name] : [];
    }

    private IEnumerable<string> Replacements(SyntaxNode node) => node switch
    {
        BinaryExpressionSyntax binary => Swapped(binary.OperatorToken).Select(other => $"{binary.Left} {other} {binary.Right}"),
        AssignmentExpressionSyntax assignment => Swapped(assignment.OperatorToken).Select(other => $"{assignment.Left} {other} {assignment.Right}"),
        RelationalPatternSyntax pattern => Swapped(pattern.OperatorToken).Select(other => $"{other} {pattern.Expression}"),
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" or "!" } unary => [unary.Operand.ToString()],
        ConditionalExpressionSyntax choice => [$"{choice.Condition} ? {choice.WhenFalse} : {choice.WhenTrue}"],
        ExpressionStatementSyntax => ["{ }"],
        LiteralExpressionSyntax { Token.Value: bool truth } => [truth ? "false" : "true"],
        LiteralExpressionSyntax { Token.Value: int whole } => [$"{whole + 1}"],
        LiteralExpressionSyntax { Token.Value: double real } => [(real == 0 ? 1 : real * 1.01).ToString("G6", CultureInfo.InvariantCulture) + "d"],
        MemberAccessExpressionSyntax access => OtherMembers(access.Name).Select(other => $"{access.Expression}.{other}"),
        IdentifierNameSyntax { Parent: not (NameColonSyntax or MemberAccessExpressionSyntax) } name
            when model.GetSymbolInfo(name).Symbol is IParameterSymbol { ContainingSymbol: IMethodSymbol method } parameter =>
            Neighbour(parameter, method.Parameters.Where(each => SymbolEqualityComparer.Default.Equals(each.Type, parameter.Type))),
        _ => [],
    };

    private IEnumerable<string> OtherMembers(SimpleNameSyntax name) => model.GetSymbolInfo(name).Symbol switch
    {
        IMethodSymbol => Swapped(name.Identifier),
        IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum } choice =>
            Neighbour(choice, choice.ContainingType.GetMembers().OfType<IFieldSymbol>().Where(each => each.IsConst)),
        IPropertySymbol { Type.SpecialType: SpecialType.System_Double } number =>
            Neighbour(number, number.ContainingType.GetMembers().OfType<IPropertySymbol>().Where(each => each.Type.SpecialType == SpecialType.System_Double)),
        _ => [],
    };
}
