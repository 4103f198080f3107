using System.Text;
using PopLab.Grading;
using PopLab.Grading.Intake;

namespace PopLab.Tests.Intake;

public class ZipTests
{
    private const string Code = "class Logistic : ILogistic { }";

    [Fact]
    public void A_zip_in_a_zip_is_read_without_what_a_Mac_adds_and_nothing_is_written()
    {
        using var folder = new TempFolder();
        var inner = Zips.Of((@"My work\Solutions\Logistic.cs", Code), ("__MACOSX/My work/._Logistic.cs", "\0\u0005"),
            (@"My work\obj\Info.cs", Code), ("../../Up.cs", Code));
        var zip = folder.Write("deep/down/hand in.zip", Zips.Of([("week 1/inner.zip", inner)]));

        var submission = SubmissionReader.Read(zip);

        submission.Sources.Should()
            .Equal(new SourceFile("week 1/inner.zip/My work/Solutions/Logistic.cs", Code), new SourceFile("week 1/inner.zip/Up.cs", Code));
        submission.Notes.Should().BeEmpty();
        Directory.GetFiles(folder.Path, "*", SearchOption.AllDirectories).Should().ContainSingle();
    }

    [Theory]
    [InlineData(850)]
    [InlineData(65001)]
    public void Accents_in_names_survive(int codePage) =>
        Read(Zips.Of([("Zoë/A.cs", [])], CodePagesEncodingProvider.Instance.GetEncoding(codePage)))
            .Sources.Single().Path.Should().Be("work.zip/Zoë/A.cs");

    [Fact]
    public void A_name_cannot_carry_control_characters() =>
        Read(Zips.Of(("A\u001B[2J\n.cs", Code))).Sources.Single().Path.Should().Be("work.zip/A?[2J?.cs");

    [Fact]
    public void A_link_in_a_zip_is_not_source() =>
        Read(Zips.Of([("A.cs", "../B.cs"u8.ToArray())], attributes: 0xA1FF << 16)).Notes.Should()
            .Contain("work.zip/A.cs is a link, and links are not followed.");

    [Fact]
    public void A_damaged_zip_or_a_huge_file_beside_good_work_is_only_noted()
    {
        var submission = SubmissionReader.Read(
            [new("old.zip", [1, 2]), new("Data.cs", new byte[IntakeLimits.FileBytes + 1]), new("A.cs", Encoding.UTF8.GetBytes(Code))]);

        submission.Sources.Should().Equal(new SourceFile("A.cs", Code));
        submission.Notes.Should()
            .Equal("Data.cs was not read: it is larger than 500 kB.", "old.zip is damaged or is not a zip file. Make the zip again.");
    }

    [Fact]
    public void A_file_that_is_not_wanted_is_never_opened() =>
        SubmissionReader.Read([new("film.mp4", () => throw new InvalidOperationException())])
            .Notes.Should().Equal("The submission has no C# files (.cs).");

    [Fact]
    public void Zips_nested_too_deeply_are_refused() =>
        Refuses([new("work.zip", Enumerable.Range(0, IntakeLimits.ZipDepth)
            .Aggregate(Zips.Of(("A.cs", Code)), (zip, _) => Zips.Of([("in.zip", zip)])))], "*more than 4 deep*");

    [Fact]
    public void Zips_that_unpack_to_too_much_are_refused() =>
        Refuses(Many(500, "zip", Zips.Of([("A.cs", new byte[IntakeLimits.FileBytes + 1])])), "*more than 200 MB*");

    [Fact]
    public void Too_many_files_are_refused()
    {
        Refuses(Many(IntakeLimits.KeptFiles + 1, "cs", []), "*more than 1000 C#*");
        Refuses(Many(IntakeLimits.Entries + 1, "png", []), "*more than 20000 files*");
    }

    [Fact]
    public void Too_much_code_is_refused() =>
        Refuses(Many(11, "cs", Encoding.UTF8.GetBytes(new string(' ', IntakeLimits.FileBytes))), "*more than 5 MB*");

    [Fact]
    public void Copies_of_the_kit_do_not_count_against_the_limits() =>
        SubmissionReader.Read(Many(IntakeLimits.KeptFiles + 1, "cs", "namespace PopLab.Grading;"u8.ToArray())
            .Select(each => each with { Name = "kit/" + each.Name }))
            .Sources.Should().BeEmpty();

    private static Submission Read(byte[] zip) => SubmissionReader.Read([new("work.zip", zip)]);

    private static IEnumerable<SubmissionEntry> Many(int count, string extension, byte[] bytes) =>
        Enumerable.Range(0, count).Select(i => new SubmissionEntry($"{i}.{extension}", bytes));

    private static void Refuses(IEnumerable<SubmissionEntry> entries, string message) =>
        FluentActions.Invoking(() => SubmissionReader.Read(entries)).Should().Throw<InputException>().WithMessage(message);
}
