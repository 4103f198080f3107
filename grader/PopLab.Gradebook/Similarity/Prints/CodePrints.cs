using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PopLab.Grading.Compiling;
using PopLab.Grading.Courses;

namespace PopLab.Gradebook;

/// <summary>The prints of one exercise's code. They recurse, so take them on a <see cref="CompilerThread"/>.</summary>
internal sealed class CodePrints
{
    /// <summary>Where the code goes that no member of the contract reaches.</summary>
    private const int Unreached = Tags.NoMember - 1;

    public CodePrints(string code, CourseExercise exercise)
    {
        var contract = exercise.Scheme.Contract;
        var given = contract.GetInterfaces().Append(contract)
            .SelectMany(type => type.GetMembers(), (_, member) => member.Name).ToHashSet();
        var root = CSharpSyntaxTree.ParseText(code, Language.SolutionParseOptions).GetRoot();
        var (names, recordParts) = (new OwnNames(root, given), RecordParts.Of(contract));
        var helpers = new Helpers(names);
        var members = root.DescendantNodes(node => node is CompilationUnitSyntax || HoldsMembers(node))
            .OfType<MemberDeclarationSyntax>().Where(member => !HoldsMembers(member)).ToList();
        var asked = members.SelectMany(
            member => Unit.NamesOf(member).Where(given.Contains).Take(1), (member, name) => (Node: member, Name: name))
            .ToList();
        Members =
            asked.ConvertAll(each => new MemberPlace(each.Name, each.Node.FullSpan.Start, each.Node.FullSpan.End));

        // A helper's tokens count towards the first member that uses it.
        var owners = new Dictionary<SyntaxNode, int>();
        var order = given.Order(StringComparer.Ordinal).ToList();
        foreach (var (node, name) in asked.DistinctBy(each => each.Name).OrderBy(each => order.IndexOf(each.Name)))
        {
            var reader = new FormulaReader(node, names, helpers, recordParts);
            var member = order.IndexOf(name) % Unreached;
            All.AddRange(FormulaPrints.Of(reader.Used, member));
            foreach (var reached in reader.Reached)
            {
                owners.TryAdd(reached.FirstAncestorOrSelf<MemberDeclarationSyntax>() ?? reached, member);
            }
        }

        All.AddRange(members.SelectMany(
            member => TokenPrints.Of(member, names),
            (member, run) => run.As(Trait.TokenRun, owners.GetValueOrDefault(member, Unreached))));
        All.AddRange(Wording(root, names).Select(print => print.As(Trait.Wording)));
    }

    public IReadOnlyList<MemberPlace> Members { get; }

    public List<Print> All { get; } = [];

    private static IEnumerable<Print> Wording(SyntaxNode root, OwnNames names)
    {
        var comments = root.DescendantTrivia().Where(trivia => trivia.Kind()
            is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia
                or SyntaxKind.SingleLineDocumentationCommentTrivia);
        return comments.SelectMany(comment => ProsePrints.Phrases(comment.ToString(), comment.SpanStart))
            .Concat(names.Declarations.Select(name => Print.Of(name.ValueText, name.Span)));
    }

    private static bool HoldsMembers(SyntaxNode node) =>
        node is TypeDeclarationSyntax or BaseNamespaceDeclarationSyntax;
}
