using PopLab.Grading.Grades;
using PopLab.Reports;
using static PopLab.Tests.Reports.Samples;

namespace PopLab.Tests.Reports;

[Collection(Browser.Name)]
public sealed class BrowserTests(Browser browser)
{
    private static readonly Grade Mixed = GradeOf(PredatorAndPrey(0.25), PredatorAndPrey(id: "right"), HostileExercise());

    [SkippableTheory]
    [InlineData(375)]
    [InlineData(1200)]
    public async Task The_report_is_sound_and_a_students_text_stays_text(int width)
    {
        await using var report = await browser.Open(HtmlReport.Write(Mixed), width);

        await report.ShouldBeSound();
        (await report.Page.Locator("svg").CountAsync()).Should().Be(5);
        (await report.Page.EvaluateAsync<bool>("'hacked' in window || document.images.length > 0 || document.scripts.length > 1")).Should().BeFalse();
        (await report.Page.InnerTextAsync("#hostile--run")).Should().Contain("<script>window.hacked=1</script>");
        var smallest = await report.Page.EvaluateAsync<double>(
            "Math.min(...[...document.querySelectorAll('svg text')].map(text => text.getAttribute('font-size') * text.ownerSVGElement.getScreenCTM().a))");
        smallest.Should().BeGreaterThan(10, "plot text must be readable");
    }

    [SkippableFact]
    public async Task Plot_text_keeps_its_place_in_a_browser_that_has_only_a_wider_font()
    {
        await using var report = await browser.Open(HtmlReport.Write(Mixed));

        await report.Page.EvaluateAsync("document.querySelectorAll('svg').forEach(svg => svg.setAttribute('font-family', 'monospace'))");

        await report.ShouldBeSound();
    }

    [SkippableFact]
    public async Task The_policy_stops_a_script_that_got_past_the_escaping()
    {
        await using var page = await browser.Open(Page.Write("Title", Html.Trusted("<script>window.hacked=1</script>")));

        (await page.Page.EvaluateAsync<bool>("'hacked' in window")).Should().BeFalse();
        await page.Awaiting(each => each.ShouldBeSound()).Should().ThrowAsync<Exception>().WithMessage("*Content Security Policy*");
    }

    [SkippableFact]
    public async Task A_link_to_a_check_unfolds_its_exercise()
    {
        await using var report = await browser.Open(HtmlReport.Write(Mixed), fragment: "#right--run");

        (await report.Page.EvaluateAsync<bool>("document.getElementById('right').open")).Should().BeTrue();
        (await report.Page.EvaluateAsync<double>("document.getElementById('right--run').getBoundingClientRect().top")).Should().BeInRange(-1, 700);
    }

    [SkippableFact]
    public async Task In_watch_mode_the_page_shows_a_new_grade_and_keeps_its_place()
    {
        await using var report = await browser.Open(HtmlReport.Write(Mixed, reloads: true), fragment: "#hunt--equilibria");
        await report.Page.ClickAsync("#right > summary");
        await report.Page.EvaluateAsync("scrollTo(0, 900)");

        report.Replace(HtmlReport.Write(Mixed with { Exercises = [.. Mixed.Exercises, PredatorAndPrey(id: "added")] }, reloads: true));
        await report.Page.WaitForSelectorAsync("#added");
        await report.Page.WaitForLoadStateAsync();

        (await report.Page.EvaluateAsync<double[]>("[scrollY, +document.getElementById('right').open]")).Should().Equal(900, 1);
    }
}
