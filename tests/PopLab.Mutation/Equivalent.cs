using PopLab.Grading.Courses;

namespace PopLab.Mutation;

/// <summary>Survivors that were read and found to be right answers still, with the reason. They are in <c>equivalents/&lt;exercise&gt;.toml</c>.</summary>
/// <param name="Changes">Empty for every survivor in these members, as for the constants of an open task.</param>
internal sealed record Equivalent(string Origin, IReadOnlyList<string> Members, IReadOnlyList<string> Changes, string Why)
{
    public static List<Equivalent> Read(CourseLayout layout, string exerciseId)
    {
        var path = Path.Combine(layout.Root, "tests", "PopLab.Mutation", "equivalents", $"{exerciseId}.toml");
        return
        [
            .. from section in File.Exists(path) ? TomlSection.ReadVersioned(path, version: 1, "equivalent") : []
               let entry = section.Only("member", "change", "why")
               select new Equivalent(
                   $"{layout.Relative(path)}:{entry.Line}",
                   [.. entry.Required("member").Items.Select(item => item.Text)],
                   [.. entry["change"]?.Items.Select(item => item.Text) ?? []],
                   entry.Required("why").Text),
        ];
    }

    public bool Covers(Mutant mutant) => Members.Contains(mutant.Member) && (Changes.Count == 0 || Changes.Contains(mutant.Change));
}
