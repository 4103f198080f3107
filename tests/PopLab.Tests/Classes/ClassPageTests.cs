using static PopLab.Tests.Classes.ClassRig;

namespace PopLab.Tests.Classes;

[Collection(Browser.Name)]
public sealed class ClassPageTests(Browser browser) : IDisposable
{
    private readonly ClassRig rig = new ClassRig().With("a", answer: "<script>alert(1)</script>").With("b", Wrong).With("c", Wrong).With("d");

    public void Dispose() => rig.Dispose();

    [Fact]
    public void The_page_counts_passes_and_mistakes_and_keeps_a_shared_curve_once()
    {
        rig.Run(reports: true);

        rig.Text("class.html").Should().MatchRegex("""Exact follows the S-shaped solution</td>\s*<td class="rate"><progress value="2" max="4" """)
            .And.Contain("""<td class="number">2</td><td class="text"><b>exponent-sign</b>""").And.Contain("1 answer, 1 not marked");
        rig.Text("questions/logistic--why--1.html").Should().Contain("&lt;script&gt;alert(1)");
        Directory.GetFiles(rig.Folder["out/records/curves"]).Should().ContainSingle();
    }

    [Fact]
    public void A_formula_that_fits_only_the_public_constants_is_flagged_for_the_instructor_alone()
    {
        rig.With("e", Kit.Reference("Logistic", "Population: c.K / 2", "Population: c.K == 100 ? 50 : 207.5").Text).Run(reports: true);

        rig.Columns("attention.csv", "flag", "student").Should().Contain("hidden-checks e");
        (rig.Text("reports/e/report.html") + rig.Text("reports/e/results.json")).Should().NotContainAny("hidden-checks", "eservesALook", "Right on public checks");
    }

    [SkippableFact]
    public async Task The_page_is_sound_on_a_phone()
    {
        rig.Folder.Write($"in/{new string('x', 80)}.zip", "damaged");
        rig.Run(reports: true);

        await using var page = await browser.Open(rig.Text("class.html"), width: 360);

        await page.ShouldBeSound();
        (await page.Page.Locator("details.exercise svg").CountAsync()).Should().BePositive();
    }
}
