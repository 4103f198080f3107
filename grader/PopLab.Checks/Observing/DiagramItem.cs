using System.Text.RegularExpressions;

namespace PopLab.Checks;

internal enum DiagramItemKind
{
    Stock,
    Flow,
    Converter,
    Connector,
}

/// <summary>A part or a connector of a stock-and-flow model. As text it is a row of a snapshot, and reads well in a message.</summary>
/// <param name="Name">Empty for a connector.</param>
/// <param name="From">Where a flow or a connector begins. Empty for outside the model.</param>
internal sealed partial record DiagramItem(DiagramItemKind Kind, string Name, string From = "", string To = "")
{
    public static DiagramItem Of(ModelPart part) => part switch
    {
        Flow flow => new(DiagramItemKind.Flow, flow.Name, flow.OutOf?.Name ?? "", flow.Into?.Name ?? ""),
        _ => new(part is Stock ? DiagramItemKind.Stock : DiagramItemKind.Converter, part.Name),
    };

    /// <returns>Null for any other text.</returns>
    public static DiagramItem? Parse(string text) =>
        Pattern().Match(text) is { Success: true, Groups: var found }
            ? new(Enum.Parse<DiagramItemKind>(found["kind"].Value, ignoreCase: true), found["name"].Value, found["from"].Value, found["to"].Value)
            : null;

    public override string ToString()
    {
        static string Named(string word, string name) => name.Length > 0 ? $"{word} [{name}]" : "";
        var (from, to) = Kind == DiagramItemKind.Flow ? (" out of", " into") : (" from", " to");
        return Kind.ToString().ToLowerInvariant() + Named("", Name) + Named(from, From) + Named(to, To);
    }

    [GeneratedRegex(@"^(?<kind>stock|flow|converter|connector)( \[(?<name>[\w -]+)\])?( (out of|from) \[(?<from>[\w -]+)\])?( (into|to) \[(?<to>[\w -]+)\])?$")]
    private static partial Regex Pattern();
}
