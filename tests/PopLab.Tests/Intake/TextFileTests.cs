using System.Text;
using PopLab.Grading;

namespace PopLab.Tests.Intake;

public class TextFileTests
{
    private const string Text = "// Café – 5 µM\nclass A { }\n";

    [Theory]
    [InlineData("utf-8", false, "\n")]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\r\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-16BE", false, "\r")]
    [InlineData("utf-32", true, "\n")]
    [InlineData("windows-1252", false, "\r\n")]
    public void However_it_was_saved_the_text_is_the_same(string name, bool withMark, string lineEnd)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

        TextFile.Decode([.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Text.Replace("\n", lineEnd))]).Should().Be(Text);
    }

    [Fact]
    public void A_stray_byte_in_UTF8_spoils_only_itself() => TextFile.Decode([.. "α * β // caf"u8, 0xE9]).Should().Be("α * β // caf\uFFFD");

    [Theory]
    [InlineData("")]
    [InlineData("a")]
    [InlineData("a page\fbreak is no new line")]
    public void Plain_text_is_left_alone(string text) => TextFile.Decode(Encoding.UTF8.GetBytes(text)).Should().Be(text);
}
