using System.IO.Compression;
using System.Text.Json.Nodes;
using PopLab.Tests.Students;

namespace PopLab.Tests.Platforms;

/// <summary>Gradescope's folders, with the published zip unpacked and set up on first use.</summary>
public sealed class GradescopeImage : IDisposable
{
    private readonly TempFolder temp = new();
    private readonly Lazy<Call> setUp;

    public GradescopeImage() => setUp = new(SetUp);

    internal string Installed => temp["autograder-poplab"];

    internal string this[string relativePath] => temp[$"autograder/{relativePath}"];

    /// <summary>Runs the autograder on a submission.</summary>
    /// <returns>No results if it wrote none.</returns>
    internal (Call Call, JsonNode? Results) Grade(Handin handin, params (string Name, string Value)[] variables)
    {
        Prepare();
        handin.WriteInto(this["submission"]);
        var call = Bash(this["run_autograder"], variables);
        return (call, File.Exists(this["results/results.json"]) ? JsonNode.Parse(File.ReadAllText(this["results/results.json"])) : null);
    }

    internal void Prepare()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Gradescope runs Linux.");
        setUp.Value.ShouldExit(0);
    }

    public void Dispose() => temp.Dispose();

    private Call SetUp()
    {
        Call.Poplab("publish", temp["bundle.zip"], "--format", "gradescope", "--exercise", Handins.Exercise).ShouldExit(0);
        ZipFile.ExtractToDirectory(temp["bundle.zip"], this["source"]);
        File.Copy(this["source/run_autograder"], this["run_autograder"]);

        // As on Gradescope, every folder starts open to all.
        PublishedCopy.RunIn(temp.Path, "chmod", ["-R", "a+rX", "."]).ShouldExit(0);

        // Compiling Roslyn ahead of time takes longer than all of these tests.
        return Bash(this["source/setup.sh"], ("POPLAB_READY_TO_RUN", "false"));
    }

    private Call Bash(string script, params (string Name, string Value)[] variables) =>
        PublishedCopy.RunIn(this[""], "bash", [script], variables.Append(("AUTOGRADER_ROOT", this[""])).ToDictionary());
}
