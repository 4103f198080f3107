using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PopLab.Grading.Compiling;

/// <summary>A submission's types by name, without its copies of the course's.</summary>
internal sealed class UnitIndex
{
    private readonly ILookup<string, Unit> byName;
    private readonly ILookup<string, Unit> byExtension;
    private readonly List<UsingDirectiveSyntax> globalUsings;

    public UnitIndex(IReadOnlyList<ParsedFile> files, CourseTypes course)
    {
        Files = files;
        Units = [.. files.SelectMany(file => file.Units).Where(unit => !course.IsCopy(unit))];
        byName = Units.ToLookup(unit => unit.Name);
        byExtension = Units.SelectMany(unit => unit.Extensions.Select(name => (name, unit))).ToLookup(each => each.name, each => each.unit);
        globalUsings = [.. files.SelectMany(file => file.GlobalUsings)];

        var roots = Units.SelectMany(unit => unit.Namespace.Split('.').Append(unit.Name)).Concat(["System", "PopLab", "Microsoft"]).ToHashSet();
        StrayUsings = [.. files.SelectMany(file => file.Usings).Where(each => each.Alias is null && !NamesIn(each).Any(roots.Contains))];
    }

    public IReadOnlyList<ParsedFile> Files { get; }

    public IReadOnlyList<Unit> Units { get; }

    /// <summary>Usings that plainly lead nowhere, such as <c>using Xunit;</c>. Dropping them at once saves a failed compile.</summary>
    public IReadOnlyList<UsingDirectiveSyntax> StrayUsings { get; }

    public static IEnumerable<string> NamesIn(UsingDirectiveSyntax directive) =>
        directive.NamespaceOrType.DescendantNodesAndSelf().OfType<SimpleNameSyntax>().Select(name => name.Identifier.ValueText);

    public IEnumerable<Unit> Named(string name, Unit from) => byName[name].Where(unit => unit.File == from.File || !unit.IsFileLocal);

    public IEnumerable<Unit> Extending(string name) => byExtension[name];

    public IEnumerable<UsingDirectiveSyntax> UsingsOf(Unit unit) => unit.File.Usings.Union(globalUsings);

    public IEnumerable<string> NamesInScope(Unit unit) => unit.Mentions.Names.Concat(UsingsOf(unit).SelectMany(NamesIn));

    /// <summary>Whether code in <paramref name="from"/> could mean <paramref name="unit"/>, judged by the last part of its namespace.</summary>
    public bool IsVisible(Unit unit, Unit from, string? qualifier = null)
    {
        var last = unit.Namespace[(unit.Namespace.LastIndexOf('.') + 1)..];
        return qualifier is not null
            ? last.Length > 0 && (qualifier == last || UsingsOf(from).Any(each => each.Alias?.Name.Identifier.ValueText == qualifier))
            : unit.Namespace is "" or "PopLab" || $"{from.Namespace}.".StartsWith($"{unit.Namespace}.", StringComparison.Ordinal)
                || UsingsOf(from).Any(each => Mentions.LastName(each.NamespaceOrType) == last);
    }
}
