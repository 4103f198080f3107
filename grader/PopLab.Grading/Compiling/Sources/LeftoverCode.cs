using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PopLab.Grading.Compiling;

/// <summary>What a student wrote to try a class out: a <c>Main</c>, test methods, and the private methods that only those call.</summary>
internal static class LeftoverCode
{
    public static List<SyntaxNode> In(IEnumerable<TypeDeclarationSyntax> types) => [.. types.SelectMany(In)];

    public static bool IsTest(MethodDeclarationSyntax method) =>
        method.AttributeLists.SelectMany(list => list.Attributes).Any(attribute => Mentions.LastName(attribute.Name) is "Fact" or "Theory");

    private static IEnumerable<SyntaxNode> In(TypeDeclarationSyntax type)
    {
        var methods = type.Members.OfType<MethodDeclarationSyntax>().ToList();
        if (!methods.Exists(IsEntry))
        {
            return [];
        }

        var optional = methods.Where(method => IsEntry(method) || (IsPrivate(method) && !type.Modifiers.Any(SyntaxKind.PartialKeyword)))
            .ToLookup(method => method.Identifier.ValueText);
        var needed = Reach(type.Members.Except(optional.SelectMany(each => each)), optional);
        return Reach(methods.Where(IsEntry), optional).Except(needed);
    }

    private static HashSet<SyntaxNode> Reach(IEnumerable<SyntaxNode> starts, ILookup<string, MethodDeclarationSyntax> methods)
    {
        var reached = starts.ToHashSet();
        var pending = new Queue<SyntaxNode>(reached);
        var seen = new HashSet<string>();
        while (pending.TryDequeue(out var member))
        {
            var names = member.DescendantNodes().OfType<SimpleNameSyntax>().Select(name => name.Identifier.ValueText).Where(seen.Add);
            names.SelectMany(name => methods[name]).Where(reached.Add).ToList().ForEach(pending.Enqueue);
        }

        return reached;
    }

    private static bool IsEntry(MethodDeclarationSyntax method) => method.Identifier.ValueText is "Main" or "main" || IsTest(method);

    private static bool IsPrivate(MethodDeclarationSyntax method) =>
        method.ExplicitInterfaceSpecifier is null
        && !method.Modifiers.Any(each => each.Kind() is SyntaxKind.PublicKeyword or SyntaxKind.InternalKeyword or SyntaxKind.ProtectedKeyword);
}
