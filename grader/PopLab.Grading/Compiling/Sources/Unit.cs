using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PopLab.Grading.Grades;

namespace PopLab.Grading.Compiling;

/// <summary>A top-level type: the piece of a submission that is compiled whole or not at all.</summary>
/// <param name="end">Where it ends, which is before its syntax does if it lacks a closing brace.</param>
internal sealed class Unit(ParsedFile file, MemberDeclarationSyntax syntax, Problem? syntaxError, int end)
{
    public ParsedFile File => file;

    public MemberDeclarationSyntax Syntax => syntax;

    public string Name => Identifier.ValueText;

    public int Arity => syntax switch { TypeDeclarationSyntax type => type.Arity, DelegateDeclarationSyntax type => type.Arity, _ => 0 };

    public string Namespace { get; } = string.Join('.', syntax.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse()
        .SelectMany(each => each.Name.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)).Select(token => token.ValueText)));

    /// <summary>Equal for types that cannot be compiled together unless they are partial.</summary>
    public string Key => field ??= $"{Namespace}.{Name}`{Arity} {(IsFileLocal ? file.Source.Path : "")}";

    public bool IsFileLocal => syntax.Modifiers.Any(SyntaxKind.FileKeyword);

    public SourceLocation Location => Problem.Locate(Identifier.GetLocation());

    public bool IsPartial => syntax.Modifiers.Any(SyntaxKind.PartialKeyword);

    /// <summary>Why it is never handed to the compiler.</summary>
    public Problem? Fault => syntaxError ?? Mentions.TooDeep;

    /// <summary>Itself and the types inside it.</summary>
    public IEnumerable<TypeDeclarationSyntax> Types =>
        syntax.DescendantNodesAndSelf(node => node is TypeDeclarationSyntax).OfType<TypeDeclarationSyntax>().Where(type => type.SpanStart < end);

    public IReadOnlyList<SyntaxNode> Leftovers => field ??= LeftoverCode.In(Types);

    public Mentions Mentions => field ??= new(syntax, Leftovers);

    /// <summary>The names by which other code reaches its extension members without naming it.</summary>
    public IReadOnlySet<string> Extensions => field ??= Members.SelectMany(member => member switch
    {
        MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] } when first.Modifiers.Any(SyntaxKind.ThisKeyword) => NamesOf(member),
        ExtensionBlockDeclarationSyntax block => block.Members.SelectMany(NamesOf),
        _ => [],
    }).ToHashSet();

    public IEnumerable<MemberDeclarationSyntax> Members => syntax switch
    {
        TypeDeclarationSyntax type => type.Members,
        EnumDeclarationSyntax type => type.Members,
        _ => [],
    };

    /// <summary>Equal for copies that differ only in layout and comments.</summary>
    public string Fingerprint => field ??= string.Join(' ', syntax.DescendantTokens().Select(token => token.Text)) + syntaxError?.Text;

    private SyntaxToken Identifier => syntax is BaseTypeDeclarationSyntax type ? type.Identifier : ((DelegateDeclarationSyntax)syntax).Identifier;

    public static IEnumerable<string> NamesOf(MemberDeclarationSyntax member) => member switch
    {
        MethodDeclarationSyntax method => [method.Identifier.ValueText],
        PropertyDeclarationSyntax property => [property.Identifier.ValueText],
        BaseFieldDeclarationSyntax fields => fields.Declaration.Variables.Select(variable => variable.Identifier.ValueText),
        BaseTypeDeclarationSyntax type => [type.Identifier.ValueText],
        DelegateDeclarationSyntax type => [type.Identifier.ValueText],
        EnumMemberDeclarationSyntax value => [value.Identifier.ValueText],
        OperatorDeclarationSyntax => [Mentions.Operator],
        _ => [],
    };

    /// <summary>Whether the two are parts of one partial type, and not two versions of one part.</summary>
    public bool Completes(Unit other) =>
        other != this && IsPartial && other.IsPartial && Key == other.Key && !Signatures().Intersect(other.Signatures()).Any();

    private IEnumerable<string> Signatures() =>
        Members.Where(member => !member.Modifiers.Any(SyntaxKind.PartialKeyword)).SelectMany(member => NamesOf(member).Select(name =>
            member is BaseMethodDeclarationSyntax method
                ? $"{name}({string.Join(',', method.ParameterList.Parameters.Select(each => each.Type))})" : name));
}
