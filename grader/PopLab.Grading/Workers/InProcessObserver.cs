using System.Globalization;
using PopLab.Grading.Compiling;
using PopLab.Grading.Courses;
using PopLab.Grading.Diagnosis;
using PopLab.Worker;
using PopLab.Worker.Protocol;

namespace PopLab.Grading.Workers;

/// <summary>Runs checks in this process, with no limits and no sandbox, so that a debugger stops at the student's breakpoints.</summary>
internal sealed class InProcessObserver(CourseAssemblies assemblies) : IObserver
{
    private readonly LoadedCourse course = new(assemblies.Contracts, assemblies.Checks);
    private readonly RuntimeErrors errors = new(limits: null);
    private BuiltSolution? current;
    private LoadedSolution? loaded;

    public IEditObserver? Edits => null;

    public Outcome Observe(BuiltSolution solution, string contractName, string checkId, TimeSpan cpuLimit)
    {
        if (loaded is null || !ReferenceEquals(solution, current))
        {
            var assembly = new StudentContext(course.Contracts).Load(solution.Assembly.Image, solution.Assembly.Symbols);
            (current, loaded) = (solution, new(assembly, solution.TypeName));
        }

        var check = course.Find(contractName, checkId);
        var cultures = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);
        Reply reply;
        try
        {
            reply = loaded.Run(check);
        }
        catch (Exception error)
        {
            reply = Failure.Describe(error, loaded.Assembly);
        }

        (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) = cultures;
        return errors.Explain(reply, solution);
    }

    public void Dispose() => errors.Dispose();
}
