using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace PopLab.Gradebook;

/// <summary>
/// Reads what one member computes. A variable, a constant or a call of a helper stands for its value, so it makes no
/// difference whether one is added or taken out. It goes by syntax alone, as the code need not compile.
/// </summary>
internal sealed class FormulaReader
{
    /// <summary>Helpers that each call the next one twice would otherwise take for ever.</summary>
    private const int MostCharactersOfHelpers = 20_000;

    /// <summary>The target of <c>+=</c> is read twice, and may hold another.</summary>
    private const int MostExpressions = 5_000;

    private const string Counting = "Range";

    private static readonly Formula One = Formula.Literal("1", default);

    private readonly OwnNames names;
    private readonly Helpers helpers;
    private readonly IReadOnlyDictionary<string, int> recordParts;
    private Scope scope;
    private int charactersOfHelpers;
    private int expressions;

    public FormulaReader(
        SyntaxNode member, OwnNames names, Helpers helpers, IReadOnlyDictionary<string, int> recordParts)
    {
        (this.names, this.helpers, this.recordParts, scope) = (names, helpers, recordParts, new(member, caller: null));
        Used.Add(Body(member, []));
    }

    /// <summary>What it returns, tests, stores and passes on. A variable that is never read is in none.</summary>
    public List<Formula> Used { get; } = [];

    public HashSet<SyntaxNode> Reached { get; } = [];

    private static Formula Part(Formula whole, int index, TextSpan place) =>
        whole.Kind == "new" && index < whole.Parts.Length ? whole.Parts[index] : new($".{index}", place, whole);

    private static Formula Item(Formula list, SyntaxNode place) =>
        list.Kind == Counting ? Scope.Counter(place) : new("at", place.Span, list, Scope.Counter(place));

    private Formula Enter(SyntaxNode function, Formula[] arguments)
    {
        var caller = scope;
        scope = new(function, caller);
        var result = Body(function, arguments);
        scope = caller;
        return result;
    }

    private Formula Body(SyntaxNode function, Formula[] arguments)
    {
        Reached.Add(function);
        foreach (var (place, parameter) in Helpers.Parameters(function).Index())
        {
            var unknown = new Formula(scope.IsNested ? $"item {place}" : $"parameter {place}", parameter.Span);
            Declare(parameter.Identifier, arguments.ElementAtOrDefault(place) ?? unknown);
        }

        if (function is LambdaExpressionSyntax { ExpressionBody: { } expression })
        {
            return Value(expression);
        }

        RunAll(function.ChildNodes().Where(child =>
            child is BlockSyntax or AccessorListSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax));
        return Formula.Either(scope.Results);
    }

    private void RunAll(IEnumerable<SyntaxNode> nodes)
    {
        foreach (var node in nodes)
        {
            Run(node);
        }
    }

    private void Run(SyntaxNode node)
    {
        switch (node)
        {
            case StatementSyntax when Guards.IsGuard(node):
                break;
            case ReturnStatementSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax:
                scope.Results.AddRange([.. node.ChildNodes().Select(Value)]);
                break;
            case VariableDeclaratorSyntax { Initializer.Value: var first } variable:
                Declare(variable.Identifier, Value(first));
                break;
            case VariableDeclaratorSyntax variable:
                Declare(variable.Identifier, Formula.Literal("0", variable.Span));
                break;
            case ForEachStatementSyntax loop:
                Declare(loop.Identifier, Item(loop.Expression));
                Run(loop.Statement);
                break;
            case ForEachVariableStatementSyntax loop:
                Assign(loop.Variable, Item(loop.Expression));
                Run(loop.Statement);
                break;
            case LocalFunctionStatementSyntax or TypeSyntax { Parent: VariableDeclarationSyntax }:
                break;
            case ExpressionSyntax when Scope.Target(node) is not null:
                Value(node);
                break;
            case ExpressionSyntax:
                Used.Add(Value(node));
                break;
            default:
                RunAll(node.ChildNodes());
                break;
        }
    }

    private Formula Item(ExpressionSyntax list) => Item(Value(list), list);

    // For a choice or a list, which could as well be written as statements.
    private Formula Using(IEnumerable<Formula> parts, Formula result)
    {
        Used.AddRange([.. parts]);
        return result;
    }

    private Formula[] Values(IEnumerable<SyntaxNode> nodes) => [.. nodes.Select(Value)];

    private Formula Value(SyntaxNode node) => node switch
    {
        _ when ++expressions > MostExpressions => One,
        ParenthesizedExpressionSyntax inner => Value(inner.Expression),
        CastExpressionSyntax cast => Value(cast.Expression),
        ArgumentSyntax argument => Value(argument.Expression),
        ExpressionElementSyntax element => Value(element.Expression),
        MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax } access => Value(access.Name),
        MemberAccessExpressionSyntax access => recordParts.TryGetValue(access.Name.Identifier.ValueText, out var index)
            ? Part(Value(access.Expression), index, node.Span)
            : new($".{TokenPrints.Plain(access.Name.Identifier, names)}", node.Span, Value(access.Expression)),
        SimpleNameSyntax name => scope[name.Identifier.ValueText] ?? Helper(name, [])
            ?? new(TokenPrints.Plain(name.Identifier, names), node.Span),
        LiteralExpressionSyntax literal => Formula.Literal(TokenPrints.Plain(literal.Token, names), node.Span),
        ElementAccessExpressionSyntax item =>
            new("at", node.Span, [Value(item.Expression), .. Values(item.ArgumentList.Arguments)]),
        InvocationExpressionSyntax call => Call(call),
        AnonymousFunctionExpressionSyntax => new("function", node.Span, Enter(node, [])),
        BaseObjectCreationExpressionSyntax { Initializer: { } items } => Value(items),
        BaseObjectCreationExpressionSyntax creation => Create(creation.ArgumentList?.Arguments ?? [], node.Span),
        TupleExpressionSyntax tuple => Create(tuple.Arguments, node.Span),
        InitializerExpressionSyntax or CollectionExpressionSyntax =>
            Using(Values(node.ChildNodes()), Create([], default)),
        BinaryExpressionSyntax binary =>
            Formula.Of(binary.OperatorToken.Text, Value(binary.Left), Value(binary.Right), node.Span),
        ConditionalExpressionSyntax choice =>
            Using([Value(choice.Condition)], Formula.Either([Value(choice.WhenTrue), Value(choice.WhenFalse)])),
        SwitchExpressionSyntax choice => Using(
            Values([choice.GoverningExpression, .. choice.Arms.Select(arm => arm.Pattern)]),
            Formula.Either(Values(choice.Arms.Select(arm => arm.Expression)))),
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" } minus => Value(minus.Operand).Negated,
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "!" } not => Value(not.Operand).Denied,
        ThrowExpressionSyntax => new("throw", default),
        _ when Scope.Target(node) is { } target => Assign(target, NewValue(node, target)),
        _ => new(node is TypeSyntax ? "type" : $"{node.Kind()}", node.Span, Values(node.ChildNodes())),
    };

    private Formula NewValue(SyntaxNode change, ExpressionSyntax target) => change switch
    {
        AssignmentExpressionSyntax { OperatorToken.Text: "=" } plain => Value(plain.Right),
        AssignmentExpressionSyntax compound =>
            Formula.Of(compound.OperatorToken.Text[..^1], Value(target), Value(compound.Right), change.Span),
        _ => Formula.Of(change.ChildTokens().First().Text[..1], Value(target), One, change.Span),
    };

    private Formula Create(IEnumerable<ArgumentSyntax> arguments, TextSpan place)
    {
        var ordered = arguments.Index().OrderBy(each =>
            recordParts.GetValueOrDefault(each.Item.NameColon?.Name.Identifier.ValueText ?? "", each.Index));
        return new("new", place, Values(ordered.Select(each => each.Item)));
    }

    private Formula Call(InvocationExpressionSyntax call)
    {
        var access = call.Expression as MemberAccessExpressionSyntax;
        var name = call.Expression as SimpleNameSyntax ?? access?.Name;
        var owner = access is null ? One : Value(access.Expression);
        Formula Argument(ArgumentSyntax argument) => access is not null && argument.Expression is LambdaExpressionSyntax
            ? Enter(argument.Expression, [Item(owner, argument)])
            : Value(argument);

        Formula[] arguments = [.. call.ArgumentList.Arguments.Select(Argument)];
        var called = name is null ? "call" : TokenPrints.Plain(name.Identifier, names);
        return (name is null ? null : Helper(name, arguments)) ?? (called, arguments) switch
        {
            ("Pow", [var number, var power]) when power.Is(2) => Formula.Of("*", number, number, call.Span),
            ("ToList" or "ToArray", []) => owner,
            ("Add" or "ForEach", [var item]) => item,
            (Counting, _) => Using(arguments, new(Counting, call.Span)),
            _ => Formula.Unordered(called, call.Span, [owner, .. arguments]),
        };
    }

    private Formula? Helper(SimpleNameSyntax name, Formula[] arguments) =>
        helpers.Called(name, arguments.Length) is { } helper && !scope.IsInside(helper)
            && (charactersOfHelpers += helper.Span.Length) <= MostCharactersOfHelpers
            ? Enter(helper, arguments)
            : null;

    private void Declare(SyntaxToken name, Formula value)
    {
        if (!scope.Declare(name, value))
        {
            Used.Add(new("start", value.Place, value));
        }
    }

    private Formula Assign(SyntaxNode target, Formula value)
    {
        switch (target)
        {
            case IdentifierNameSyntax variable when scope.Set(variable.Identifier, value):
            case DiscardDesignationSyntax:
                break;
            case SingleVariableDesignationSyntax variable:
                Declare(variable.Identifier, value);
                break;
            case DeclarationExpressionSyntax declaration:
                return Assign(declaration.Designation, value);
            case ArgumentSyntax argument:
                return Assign(argument.Expression, value);
            case TupleExpressionSyntax or ParenthesizedVariableDesignationSyntax:
                foreach (var (index, part) in target.ChildNodes().Index())
                {
                    Assign(part, Part(value, index, part.Span));
                }

                break;
            default:
                Used.Add(new("set", target.Span, Value(target), value));
                break;
        }

        return value;
    }
}
