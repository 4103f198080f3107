using System.Text.RegularExpressions;
using PopLab.Grading;
using PopLab.Reports;

namespace PopLab.Gradebook;

/// <summary>The list of similar pairs, and a page for each with their work side by side.</summary>
internal sealed partial class SimilarPages(
    Authors authors, IReadOnlyDictionary<string, PieceComparison> comparisons, ClassFolder folder)
{
    private const int MostPages = 300;
    private const int MostPiecesOnAPage = 6;

    private const string Style = """
        main { max-width: 1500px; }
        .sides { display: grid; grid-template-columns: 1fr 1fr; gap: 4px 12px; margin-top: 8px; }
        .sides pre { margin: 0; max-height: none; font-size: .78em; }
        mark { background: var(--bad-tint); color: var(--bad); }
        """;

    private static readonly Html Caution = Html.Of($"""
        <p class="callout">This is a reason to look, and no proof. Working together, a shared tutor or the same chatbot
        also make work alike, and the page cannot say who wrote first. No score was changed.</p>
        """);

    /// <summary>Also removes the pages of an earlier run.</summary>
    public void Write(IReadOnlyList<SimilarPair> pairs)
    {
        var root = folder[ClassFolder.Similar];
        var old = Directory.Exists(root) ? Directory.GetFiles(root) : [];
        Array.ForEach(Array.FindAll(old, file => PageName().IsMatch(Path.GetFileName(file))), File.Delete);
        if (pairs.Count > 0)
        {
            var shown = pairs.Take(MostPages).ToList();
            shown.ForEach(pair => AtomicFile.Write(Path.Combine(root, FileName(pair)), PairPage(pair)));
            AtomicFile.Write(folder[SimilarWork.IndexPath], Index(shown, pairs.Count));
        }
    }

    [GeneratedRegex(@"^(index|pair-[0-9a-f]{32})\.html$")]
    private static partial Regex PageName();

    // By the names, so that a link to a pair stays right when others hand in.
    private string FileName(SimilarPair pair) =>
        $"pair-{Digest.Of(authors.NameOf(pair.One), authors.NameOf(pair.Other))}.html";

    private string Title(SimilarPair pair) => $"{authors.NameOf(pair.Other)} and {authors.NameOf(pair.One)}";

    private string Index(List<SimilarPair> shown, int all)
    {
        var rows = shown.Select(pair => Html.Of($"""
            <tr><td><a href="{FileName(pair)}">{Title(pair)}</a></td><td>{pair.Pieces()}</td></tr>

            """));
        var rest = Html.Of($"<p>Only the first {MostPages} have pages. {ClassFolder.Attention} names everyone.</p>");
        return Page.Write("Similar work · PopLab", Html.Of($"""
            <header><p class="eyebrow">{Words.Count(all, "pair")}, the strongest first</p><h1>Similar work</h1>{Caution}
            <p><a href="../{ClassFolder.ClassPage}">The class</a></p></header>
            <section class="card"><table>
            <thead><tr><th>Pair</th><th>How much of what is rare in this class they share</th></tr></thead>
            <tbody>{rows}</tbody></table>{rest.When(all > shown.Count)}</section>
            """));
    }

    private string PairPage(SimilarPair pair)
    {
        var (one, other) = (authors.WorkOf(pair.One), authors.WorkOf(pair.Other));
        var sections = pair.Resemblances.Take(MostPiecesOnAPage).Select(match =>
            Section(match, one.First(piece => piece.Id == match.Piece), other.First(piece => piece.Id == match.Piece)));
        var rest =
            Words.List(pair.Resemblances.Skip(MostPiecesOnAPage).Select(match => match.Piece), most: int.MaxValue);
        return Page.Write($"{Title(pair)} · PopLab", Html.Of($"""
            <header><p class="eyebrow">Similar work</p><h1>{Title(pair)}</h1>{Caution}
            <p><mark>Marked</mark> is what both have and few others do, whatever the names, order and layout.
            <a href="index.html">All pairs</a></p></header>
            {sections}{Html.Of($"<p>Also alike: {rest}.</p>").When(pair.Resemblances.Count > MostPiecesOnAPage)}
            """), Style);
    }

    private Html Section(Resemblance match, Piece one, Piece other)
    {
        var common = comparisons[match.Piece].Common;

        // An outline spans its whole expression, whose insides may differ, and a few runs of tokens meet by chance.
        bool IsShown(uint hash) => Tags.TraitOf(hash) is var trait and not Trait.Outline
            && (trait != Trait.TokenRun || match.Likeness.IsWordForWord);
        HashSet<uint> shown = [.. one.Prints.Intersect(other.Prints).Except(common).Where(IsShown)];
        static Html Row(Html left, Html right) => Html.Of($"<pre>{left}</pre><pre>{right}</pre>\n");

        // Each method stands beside its namesake, in whatever order they were written.
        var (left, right) = (authors.Packer.Mark(other, shown), authors.Packer.Mark(one, shown));
        var rows = right.MemberNames.Union(left.MemberNames).Select(name => Row(left.Member(name), right.Member(name)));
        var wrong = Html.Of($"<p>Both fail a check with the same numbers, which few others got.</p>");
        return Html.Of($"""
            <section class="card"><h2>{match.Piece}
            <span class="badge">{SimilarPair.Percent(match)} of what is rare is shared</span></h2>
            {wrong.When(match.Likeness.HasSameWrongOutput)}
            <div class="sides"><h3>{authors.NameOf(match.Other)}</h3><h3>{authors.NameOf(match.One)}</h3>
            {rows}{Row(left.Rest(), right.Rest())}</div></section>

            """);
    }
}
