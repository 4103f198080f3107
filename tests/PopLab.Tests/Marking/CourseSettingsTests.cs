using System.Text;
using PopLab.Grading;
using PopLab.Grading.Courses;

namespace PopLab.Tests.Marking;

public sealed class CourseSettingsTests : IDisposable
{
    private const string Version1 = """
        version = 1

        [assignments]
        "week 1" = ["logistic", "ants"]

        [weights]
        logistic = 3

        [limits]
        cpu-seconds = 2.5
        memory-mb = 512
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void Version_1_is_read_as_Windows_saves_it(string name)
    {
        var encoding = Encoding.GetEncoding(name);

        var settings = Read([.. encoding.Preamble, .. encoding.GetBytes(Version1.ReplaceLineEndings("\r\n"))]);

        settings.Assignments.Should().BeEquivalentTo([new Assignment("week 1", ["logistic", "ants"])]);
        settings.Weights.Should().Equal(new Dictionary<string, int> { ["logistic"] = 3 });
        settings.Limits.Should().Be(Limits.Default with { CpuPerCheck = TimeSpan.FromSeconds(2.5), MemoryMegabytes = 512 });
    }

    [Theory]
    [InlineData("\"ants\"", "\n  \"antz\"", "*:5: there is no exercise 'antz'. Did you mean 'ants'?")]
    [InlineData("[weights]", "[wieghts]", "*:6: there is no section 'wieghts'. Did you mean 'weights'?*")]
    [InlineData("memory-mb", "memory_mb", "*:11: there is no setting 'memory_mb' here. Did you mean 'memory-mb'?*")]
    [InlineData("logistic = 3", "logistic = 1.5", "*:7: 'logistic' must be a whole number*")]
    [InlineData("logistic = 3", "logistic = 3\nlogistic = 4", "*:8: 'logistic = 4' cannot be read. This name is given twice.*")]
    [InlineData("2.5", "2,5", "*:10: 'cpu-seconds = 2,5' cannot be read. * decimal point*")]
    [InlineData("512", "512MB", "*:11: * no unit.")]
    [InlineData("\"week 1\"", "week 1", "*:4: * A name with a space *")]
    [InlineData("\"ants\"", "“ants”", "*:4: * straight quotes *")]
    [InlineData("\"ants\"", "\"ants", "*:4: * A closing quotation mark is missing.")]
    [InlineData("\"ants\"", "\"a\\qnts\"", "*:4: * a backslash is written twice.*")]
    [InlineData("\"logistic\",", "\"logistic\"", "*:4: * a comma between them.")]
    [InlineData("[weights]", "[weights", "*:6: '[weights' cannot be read. A closing ] is missing*")]
    [InlineData("[weights]", "// Weights", "*:6: * a comment that begins with #.")]
    [InlineData("= 512", "=\u00A0512", "*:11: * a no-break space*")]
    [InlineData("[weights]", "[weights] # Gr\uFFFDn", "*:6: * save the file as UTF-8.")]
    [InlineData("version = 1", "version = 2", "*:1: this file has a later format*")]
    [InlineData("version = 1", "", "*:1: 'version' is missing.")]
    public void A_typo_is_an_error_with_its_line(string old, string replacement, string message) =>
        FluentActions.Invoking(() => Read(Encoding.UTF8.GetBytes(Version1.Replace(old, replacement)))).Should().Throw<InputException>().WithMessage(message);

    private CourseSettings Read(byte[] bytes) => CourseSettings.Read(folder.Write("course.toml", bytes), ["ants", "logistic"]);
}
