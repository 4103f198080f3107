using System.Diagnostics;
using PopLab.Grading;
using PopLab.Grading.Intake;

namespace PopLab.Tests.Intake;

public sealed class FolderTests : IDisposable
{
    private const string Solution = "namespace PopLab.Solutions;\npublic class Logistic : ILogistic { }";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Week 1/Zoë's work/logistic.CS")]
    [InlineData("Logistic (2).cs")]
    [InlineData("Logistic.cs.txt")]
    [InlineData("Logistic.cs-1.txt")]
    [InlineData("Logistic.cs (1)")]
    [InlineData("Logistic.txt")]
    [InlineData("kit/Logistic.cs")]
    [InlineData("Tests/Logistic.cs")]
    [InlineData("exercises/logistic/Contract.cs")]
    [InlineData("experiments/Logistic.cs")]
    public void A_renamed_or_moved_solution_is_read(string path)
    {
        folder.Write(path, Solution);

        SubmissionReader.Read(folder.Path).Sources.Should().Equal(new SourceFile(path, Solution) { FullPath = Path.GetFullPath(folder[path]) });
    }

    [Fact]
    public void The_kit_tests_and_build_output_are_left_out()
    {
        string[] ignored = ["bin/A.cs", "Tests/obj/A.cs", ".git/A.cs", ".poplab/A.cs", "__MACOSX/A.cs",
            "._A.cs", "A.csproj", "experiments/A.csx", "A.cs.orig", "a.verified.txt"];
        Array.ForEach([.. ignored, "Solutions/Logistic.cs"], path => folder.Write(path, Solution));
        folder.Write("notes.txt", "Ask about the class on Monday.");
        folder.Write("Tests/MyTests.cs", "class MyTests : IClassFixture<Data> {\n    [Fact]\n    public void Works() { } }");
        folder.Write("kit/CourseIntegrator.cs", File.ReadAllText(Kit.Path("grader/PopLab.Checks/Solving/CourseIntegrator.cs")));
        folder.Write("kit/Trajectory.cs", File.ReadAllText(Kit.Path("grader/PopLab.Modelling/Trajectory.cs")));
        foreach (var file in Directory.GetFiles(Kit.Path("exercises"), "C*.cs", SearchOption.AllDirectories))
        {
            folder.Write(Path.GetRelativePath(Kit.Path(""), file), File.ReadAllText(file));
        }

        SubmissionReader.Read(folder.Path).Sources.Select(file => file.Path).Should().Equal("Solutions/Logistic.cs");
    }

    [Fact]
    public void Answers_are_the_Markdown_files_that_are_not_the_kits()
    {
        Array.ForEach(["answers/sharks.md", "sharks-1.md", "README.md", "exercises/sharks/README.md", "exercises/sharks/hints.md", "docs/help.md"],
            path => folder.Write(path, "# A"));

        SubmissionReader.Read(folder.Path).Answers.Select(file => file.Path).Should().Equal("answers/sharks.md", "sharks-1.md");
    }

    [Fact]
    public void One_file_is_read_whatever_it_is_called() =>
        SubmissionReader.Read(folder.Write("homework", Solution)).Sources.Should().ContainSingle().Which.Text.Should().Be(Solution);

    [Theory]
    [InlineData("work.docx", "PK\u0003\u0004\0\0\0\0[Content_Types].xml", "not plain text")]
    [InlineData("Logistic.cs", @"{\rtf1\ansi class}", "not plain text")]
    [InlineData("work.rar", "Rar!", "Hand in a .zip")]
    [InlineData("work.zip", "half a download", "damaged")]
    public void A_file_that_holds_no_readable_code_is_refused_with_the_cause(string name, string content, string cause) =>
        FluentActions.Invoking(() => SubmissionReader.Read(folder.Write(name, content))).Should()
            .Throw<InputException>().WithMessage($"{name}*{cause}*");

    [Fact]
    public void A_missing_path_is_named() =>
        FluentActions.Invoking(() => SubmissionReader.Read(folder["nothing"])).Should().Throw<InputException>()
            .WithMessage("*no file or folder*nothing*");

    [SkippableFact]
    public void Links_are_not_followed()
    {
        Skip.If(OperatingSystem.IsWindows(), "Making a link needs a privilege on Windows.");
        folder.Write("mine/Own.cs", Solution);
        File.CreateSymbolicLink(folder["mine/Logistic.cs"], folder.Write("theirs/Logistic.cs", Solution));
        Directory.CreateSymbolicLink(folder["mine/up"], "..");

        var submission = SubmissionReader.Read(folder["mine"]);

        submission.Sources.Select(file => file.Path).Should().Equal("Own.cs");
        submission.Notes.Should().Equal("Logistic.cs is a link, and links are not followed.", "up is a link, and links are not followed.");
    }

    [SkippableFact]
    public void A_named_pipe_is_not_opened()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows keeps no pipes in folders.");
        using var mkfifo = Process.Start("mkfifo", [folder["Logistic.cs"]]);
        mkfifo.WaitForExit();

        SubmissionReader.Read(folder.Path).Sources.Should().ContainSingle().Which.Text.Should().BeEmpty();
    }
}
