using System.Reflection.Metadata;
using System.Security.Cryptography;
using System.Text;
using PopLab.Grading.Compiling;
using PopLab.Grading.Intake;
using static PopLab.Tests.Compiling.TinyCourse;

namespace PopLab.Tests.Compiling;

public class SymbolTests
{
    private static readonly string Text = GrowthWith("return 2 * n;", "static void Main() { }", "using Xunit; class Unused { }");

    [Fact]
    public void Graded_code_has_probes_and_symbols_with_the_students_paths_and_lines()
    {
        var assembly = Compile("week 1/Growth.cs", Text)["IGrowth"].Built().Assembly;

        FirstPoint(assembly).Should().Match<(string File, int Line, byte[] Hash)>(point => point.File == "week 1/Growth.cs" && point.Line == 4);
        Encoding.ASCII.GetString(assembly.Image).Should().Contain("EnsureSufficientExecutionStack").And.Contain("ThrowIfCancellationRequested");
    }

    [Fact]
    public void The_same_submission_gives_the_same_bytes() =>
        Compile("Growth.cs", Text)["IGrowth"].Built().Assembly.Image.Should().Equal(Compile("Growth.cs", Text)["IGrowth"].Built().Assembly.Image);

    [Fact]
    public void For_a_debugger_the_symbols_match_the_file_on_disk()
    {
        using var folder = new TempFolder();
        byte[] bytes = [0xEF, 0xBB, 0xBF, .. Encoding.UTF8.GetBytes(Text.Replace("\n", "\r\n"))];
        var path = folder.Write("Solutions/Growth.cs", bytes);

        var built = new SubmissionCompiler(ContractsPath) { ForDebugger = true }.Compile(SubmissionReader.Read(folder.Path),
            ["IGrowth"])["IGrowth"].Built();

        var point = FirstPoint(built.Assembly);
        (point.File, point.Line).Should().Be((Path.GetFullPath(path), 3), "a debug build can stop at the opening brace");
        point.Hash.Should().Equal(SHA256.HashData(bytes));
        built.Location.File.Should().Be("Solutions/Growth.cs");
        Encoding.ASCII.GetString(built.Assembly.Image).Should().NotContain("ThrowIfCancellationRequested");
    }

    private static (string File, int Line, byte[] Hash) FirstPoint(StudentAssembly assembly)
    {
        using var provider = MetadataReaderProvider.FromPortablePdbImage([.. assembly.Symbols]);
        var symbols = provider.GetMetadataReader();
        var point = symbols.MethodDebugInformation.SelectMany(method => symbols.GetMethodDebugInformation(method).GetSequencePoints())
            .First(each => !each.IsHidden);
        var document = symbols.GetDocument(point.Document);
        return (symbols.GetString(document.Name), point.StartLine, symbols.GetBlobBytes(document.Hash));
    }
}
