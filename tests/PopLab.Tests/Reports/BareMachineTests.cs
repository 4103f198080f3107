using System.Diagnostics;
using System.Globalization;

namespace PopLab.Tests.Reports;

public sealed class BareMachineTests
{
    private const string HideFonts =
        "for folder in /usr/share/fonts /usr/local/share/fonts /etc/fonts; do [ ! -d $folder ] || mount -t tmpfs none $folder || exit 1; done";

    [SkippableFact]
    public void Plots_keep_their_text_on_a_machine_with_no_fonts()
    {
        Skip.IfNot(File.Exists("/usr/bin/unshare") && WithoutFonts("true").ExitCode == 0, "Hiding the fonts takes Linux's user namespaces.");
        using var folder = new TempFolder();

        // A curve that no earlier run has left in a cache.
        var factor = (1.1 + Random.Shared.NextDouble()).ToString(CultureInfo.InvariantCulture);
        var solution = folder.Write("Logistic.cs", Kit.Reference("Logistic", "=> c.R * n *", $"=> {factor} * c.R * n *").Text);
        var dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

        var run = WithoutFonts(dotnet, typeof(Cli.CommandLine).Assembly.Location, "grade", solution, "--exercise", "logistic", "--out", folder["out"]);

        run.ExitCode.Should().Be(0, run.Said);
        var nextStep = File.ReadAllText(folder["out/report.html"]).Split("Your exercises")[0];
        nextStep.Should().ContainAll(">Population, N</text>", ">100</text>", "expected</text>");
    }

    private static (int ExitCode, string Said) WithoutFonts(params string[] command)
    {
        string[] arguments = ["--map-root-user", "--mount", "sh", "-c", $"exec 2>&1; {HideFonts}; exec \"$@\"", "sh", .. command];
        var start = new ProcessStartInfo("/usr/bin/unshare", arguments) { RedirectStandardOutput = true, WorkingDirectory = Kit.Path("") };
        using var process = Process.Start(start)!;
        var said = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, said);
    }
}
