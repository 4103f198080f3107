using PopLab.Benchmarks;
using PopLab.Grading.Courses;

// Arguments: the parts to run (single, class, scale, student; all by default), then perhaps --tool PATH for a tool that is installed already.
var (named, installed) = args is [.. var first, "--tool", var path] ? (first, Path.GetFullPath(path)) : (args, null);
string[] known = ["single", "class", "scale", "student"];
if (!OperatingSystem.IsLinux() || named.Except(known).Any())
{
    Console.Error.WriteLine($"The benchmark runs on Linux, and its parts are: {string.Join(", ", known)}.");
    return 2;
}

var (parts, course, missed) = (named.Length > 0 ? named : known, Course.Load(), 0);
var work = Directory.CreateTempSubdirectory("poplab-benchmark-").FullName;
var tool = installed ?? Install();
var (runs, all) = (new GradingRuns(tool, course, work), course.Exercises);
var gradebookOf300 = new Lazy<Cost>(() => runs.Class(all, sections: 1, withReports: false));
var b = double.NaN;
Console.WriteLine($"On {Environment.ProcessorCount} cores:\n");
Console.WriteLine("| work | measured | ratio | target | |\n|---|---|---|---|---|");

if (parts.Contains("single"))
{
    MeasureBaseline();
    Time("one exercise, cold process, with report", runs.Single([course["lotka-volterra"]], seed: 1).WallSeconds, 0.3);
    Time($"all {all.Count} exercises, cold process, with report", runs.Single(all, seed: 2).WallSeconds, 0.8);
    var peak = runs.Single(all, seed: 3, watchMemory: true).PeakMegabytes;
    Row("the same: peak memory with the worker", $"{peak:F0} MB", "", "500 MB", peak < 500);
}

if (parts.Contains("class"))
{
    MeasureBaseline();
    Time("class of 300, gradebook only: CPU per submission", gradebookOf300.Value.CpuSeconds / GradingRuns.SectionSize, 0.1);
    MeasureBaseline();
    Time("the same with every report", runs.Class(all, sections: 1, withReports: true).CpuSeconds / GradingRuns.SectionSize, 0.2);
}

if (parts.Contains("scale"))
{
    var (small, large) = (gradebookOf300.Value, runs.Class(all, sections: 10, withReports: false));
    var (time, memory) = (large.WallSeconds / small.WallSeconds, large.PeakMegabytes / small.PeakMegabytes);
    Row("class of 3,000 against 300: time", $"{large.WallSeconds:F0} s against {small.WallSeconds:F0} s", $"{time:F1}", "11", time <= 11);
    Row("the same: peak memory", $"{large.PeakMegabytes:F0} MB against {small.PeakMegabytes:F0} MB", $"{memory:F2}", "1.3", memory <= 1.3);
}

if (parts.Contains("student"))
{
    MeasureBaseline();
    var student = new StudentRuns(tool, course, work);
    Time("`watch`, from save to verdict", student.WatchSeconds(), 0.15);
    Time("student's `dotnet test` after an edit, whole course", student.DotnetTest(editsEveryFile: false).WallSeconds, 2);
    var afterAll = student.DotnetTest(editsEveryFile: true).WallSeconds;
    Console.WriteLine($"| the same after an edit to every file | {afterAll:F2} s | {afterAll / b:F2} B | | |");
}

Directory.Delete(work, recursive: true);
return missed > 0 ? 1 : 0;

// Anew for each part, because a shared machine's speed drifts over the minutes that the parts take.
void MeasureBaseline()
{
    b = Baseline.Measure(work).WallSeconds;
    Console.WriteLine($"| **B** | {b:F2} s | | | |");
}

string Install()
{
    Cost.Of(course.Layout.Root, ["dotnet", "pack", "grader/PopLab.Cli", "--output", Path.Combine(work, "package")]);
    Cost.Of(work, ["dotnet", "tool", "install", "PopLab", "--source", "package", "--tool-path", "tool"]);
    return Path.Combine(work, "tool", "poplab");
}

void Time(string what, double seconds, double target) => Row(what, $"{seconds:F2} s", $"{seconds / b:F2} B", $"{target} B", seconds / b <= target);

void Row(string what, string measured, string ratio, string target, bool isMet)
{
    missed += isMet ? 0 : 1;
    Console.WriteLine($"| {what} | {measured} | {ratio} | {target} | {(isMet ? "met" : "missed")} |");
}
