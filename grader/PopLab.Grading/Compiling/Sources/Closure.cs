using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PopLab.Grading.Compiling;

/// <summary>An exercise's code: its class, and the types that it mentions, directly or through others.</summary>
internal sealed class Closure
{
    private const int MostUnits = WorkBounds.MostTypes + 1;

    private readonly UnitIndex index;
    private readonly Func<Unit, bool> isChosen;
    private readonly HashSet<string> mentioned = [];

    /// <param name="isChosen">Whether a type is the one taken for its own exercise.</param>
    /// <param name="distantExtensions">Whether to look for extension methods in other files too.</param>
    public Closure(Candidate root, UnitIndex index, Func<Unit, bool> isChosen, bool distantExtensions = true)
    {
        (Root, this.index, this.isChosen) = (root, index, isChosen);
        Add([root.Unit]);
        for (var i = 0; i < Units.Count && Units.Count < MostUnits; i++)
        {
            var unit = Units[i];
            mentioned.UnionWith(unit.Mentions.Types.Select(type => type.Name).Append(unit.Name));
            Add(Nearest(index.Named(unit.Name, unit).Where(part => Units.Where(each => each.Key == unit.Key).All(part.Completes)), unit));
            foreach (var (qualifier, name) in unit.Mentions.Types.Where(type => type.Name != unit.Name || type.Qualifier is not null))
            {
                Add(Nearest(Named(name, unit).Where(each => index.IsVisible(each, unit, qualifier)), unit));
            }

            Add(index.UsingsOf(unit).SelectMany(directive => Imported(directive, unit)));

            var count = Units.Count;
            var extensions = unit.Mentions.Names.SelectMany(index.Extending).Distinct().Where(each => index.IsVisible(each, unit));
            Add(extensions.Where(each => distantExtensions || each.File == unit.File).GroupBy(each => each.Key)
                .SelectMany(same => Nearest(same, unit)));
            HasDistantExtensions |= Units.Skip(count).Any(each => each.File != unit.File);
        }
    }

    public Candidate Root { get; }

    public List<Unit> Units { get; } = [];

    public bool HasDistantExtensions { get; }

    /// <summary>Whether neither has a type that could change what a name means in the other.</summary>
    public bool CanShareWith(Closure other) => !IsDisturbedBy(other) && !other.IsDisturbedBy(this);

    public IEnumerable<Problem> Clashes() =>
        from same in Units.GroupBy(unit => unit.Key)
        let first = same.First()
        from other in same.Skip(1)
        where !(first.IsPartial && other.IsPartial)
        select new Problem(other.Location,
            $"There are two different types called {first.Name}: {first.Location} and {other.Location}. Delete or rename one.");

    private static int SharedFolders(Unit a, Unit b) =>
        a.File.Source.Path.Split('/')[..^1].Append("").Zip(b.File.Source.Path.Split('/')[..^1].Append(""))
            .TakeWhile(pair => pair.First == pair.Second).Count();

    private bool IsDisturbedBy(Closure other) => other.Units.Exists(stranger => !Units.Contains(stranger) && (
        mentioned.Contains(stranger.Name)
        || Units.Exists(unit => stranger.Extensions.Count > 0 && unit.Mentions.Names.Overlaps(stranger.Extensions))
        || Units.Exists(unit => unit.Namespace != stranger.Namespace
            && stranger.Namespace.Split('.').Except(unit.Namespace.Split('.')).Any(mentioned.Contains))));

    private IEnumerable<Unit> Named(string name, Unit from) => Root.Contract.TypeNames.Contains(name) ? [] : index.Named(name, from);

    // A static using or an alias brings its type in only for code that makes use of it.
    private IEnumerable<Unit> Imported(UsingDirectiveSyntax directive, Unit unit)
    {
        var names = unit.Mentions.Names;
        if (directive.Alias is { } alias ? !names.Contains(alias.Name.Identifier.ValueText) : directive.StaticKeyword == default)
        {
            return [];
        }

        var path = UnitIndex.NamesIn(directive).ToList();
        return path.SelectMany(name => Nearest(
            Named(name, unit).Where(each => path.Contains(each.Namespace.Split('.')[^1]) || index.IsVisible(each, unit))
                .Where(each => directive.Alias is not null || name != path[^1]
                    || each.Members.SelectMany(Unit.NamesOf).Concat(each.Extensions).Any(names.Contains)),
            unit));
    }

    // Types that no rule can rank are all taken, and then reported as a clash.
    private List<Unit> Nearest(IEnumerable<Unit> rivals, Unit from) =>
    [
        .. rivals.GroupBy(unit => unit.Arity).SelectMany(same => same.Count() == 1 ? same.AsEnumerable() : same
            .GroupBy(unit => (
                unit.File == from.File,
                unit.Namespace == from.Namespace,
                Units.Contains(unit),
                isChosen(unit),
                SharedFolders(unit, from),
                FileNames.IsNamed(unit.File, unit.Name)))
            .MaxBy(rank => rank.Key)!),
    ];

    private void Add(IEnumerable<Unit> units)
    {
        foreach (var unit in units.ToList().TakeWhile(_ => Units.Count < MostUnits))
        {
            if (!Units.Exists(each => each == unit || (each.Key == unit.Key && each.Fingerprint == unit.Fingerprint)))
            {
                Units.Add(unit);
            }
        }
    }
}
