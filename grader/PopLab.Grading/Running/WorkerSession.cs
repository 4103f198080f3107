using System.Reflection;
using System.Runtime.Loader;
using PopLab.Checks;
using PopLab.Grading.Compiling;
using PopLab.Grading.Courses;
using PopLab.Grading.Grades;

namespace PopLab.Grading.Running;

/// <summary>Observes one submission.</summary>
internal sealed class WorkerSession : IObserver
{
    private readonly AssemblyLoadContext context = new("worker");
    private readonly SchemeCatalog catalog;
    private Assembly? loaded;

    public WorkerSession(CourseAssemblies course, Limits limits)
    {
        ArgumentNullException.ThrowIfNull(limits);
        context.LoadFromAssemblyPath(course.Contracts);
        catalog = new([.. course.Checks.Select(context.LoadFromAssemblyPath)]);
    }

    public Outcome Observe(BuiltSolution solution, string contractName, string checkId, TimeSpan cpuLimit)
    {
        loaded ??= context.LoadFromStream(new MemoryStream(solution.Assembly.Image));
        var check = catalog.For(contractName).SelectMany(scheme => scheme.Checks).Single(each => each.Id == checkId);
        try
        {
            return new(new(check.Observe(Activator.CreateInstance(loaded.GetType(solution.TypeName)!)!)), CheckStatus.Passed);
        }
        catch (Exception error)
        {
            return new(null, error switch { NotImplementedException => CheckStatus.NotStarted, BadResultException => CheckStatus.Failed, _ => CheckStatus.Error }, error.Message);
        }
    }

    public void Dispose()
    {
    }
}
