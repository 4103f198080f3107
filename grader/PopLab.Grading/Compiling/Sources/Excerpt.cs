using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace PopLab.Grading.Compiling;

/// <summary>A file with spaces in place of all that is not to be compiled, so that every line and column stays the student's.</summary>
internal static class Excerpt
{
    public static SyntaxTree Of(ParsedFile file, IReadOnlyList<Unit> units, IReadOnlySet<UsingDirectiveSyntax> droppedUsings, CancellationToken cancel)
    {
        var root = file.Root;
        var usings = (units.Count > 0 ? file.Usings : file.GlobalUsings).Where(each => !droppedUsings.Contains(each)).ToList();
        var namespaces = units.SelectMany(unit => unit.Syntax.Ancestors().OfType<BaseNamespaceDeclarationSyntax>()).Distinct().ToList();
        var leftovers = units.SelectMany(unit => unit.Leftovers).Select(node => node.Span).ToList();
        if (!root.ContainsDiagnostics && root.AttributeLists.Count + root.Externs.Count + leftovers.Count == 0
            && usings.Count == file.Usings.Count && file.Members.Count() == units.Count + namespaces.Count)
        {
            return file.Tree;
        }

        var text = file.Tree.ToString();
        var excerpt = Blank(text, [new(0, text.Length)]).ToCharArray();
        void Keep(string from, IEnumerable<TextSpan> spans) =>
            spans.ToList().ForEach(span => from.CopyTo(span.Start, excerpt, span.Start, span.Length));

        Keep(text, usings.Where(each => each.Parent == root || namespaces.Contains(each.Parent)).Select(each => each.Span));
        Keep(text, namespaces.SelectMany(Frame).Select(token => token.Span));
        Keep(Blank(text, leftovers), units.Select(unit => unit.Syntax.Span));

        // An #if or a #region may open outside a type and close inside it.
        Keep(text, root.DescendantTrivia(node => node.ContainsDirectives)
            .Where(each => each.IsDirective && !each.ContainsDiagnostics).Select(each => each.Span));
        var unclosed = namespaces.Count(each => each is NamespaceDeclarationSyntax { CloseBraceToken.IsMissing: true });
        return file.Parse($"{new string(excerpt)}\n{new string('}', unclosed)}", cancel);
    }

    public static string Blank(string text, IReadOnlyList<TextSpan> spans)
    {
        if (spans.Count == 0)
        {
            return text;
        }

        var letters = text.ToCharArray();
        foreach (var span in spans)
        {
            for (var i = span.Start; i < span.End; i++)
            {
                letters[i] = SyntaxFacts.IsNewLine(letters[i]) ? letters[i] : ' ';
            }
        }

        return new(letters);
    }

    private static IEnumerable<SyntaxToken> Frame(BaseNamespaceDeclarationSyntax declaration) =>
        declaration.ChildTokens().Concat(declaration.Name.DescendantTokens());
}
