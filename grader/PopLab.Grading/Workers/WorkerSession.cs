using PopLab.Grading.Compiling;
using PopLab.Grading.Courses;
using PopLab.Grading.Diagnosis;
using PopLab.Worker.Protocol;

namespace PopLab.Grading.Workers;

/// <summary>Observes one submission in a process of its own, which warms up from the moment that the session is made.</summary>
internal sealed class WorkerSession : IObserver, IEditObserver
{
    private static readonly TimeSpan LoadLimit = TimeSpan.FromSeconds(30);

    private readonly RuntimeErrors errors;
    private readonly List<byte[]> sentImages = [];
    private readonly List<BuiltSolution> runInAssembly = [];
    private readonly Func<IWorker> start;
    private readonly Limits limits;
    private IWorker? worker;
    private BuiltSolution? loaded;

    /// <param name="sandbox">Less than the machine offers only in the tests' controls.</param>
    public WorkerSession(CourseAssemblies course, Limits limits, Sandbox? sandbox = null)
        : this(() => new WorkerProcess(WorkerLaunch.Options(course, limits, sandbox ?? Sandbox.Status)), limits)
    {
    }

    public WorkerSession(Func<IWorker> start, Limits limits) =>
        (this.start, this.limits, errors, worker) = (start, limits, new(limits), start());

    /// <summary>How long to wait for code that sleeps or blocks, given its CPU limit. A busy machine must not come near it.</summary>
    public Func<TimeSpan, TimeSpan> WallLimit { get; init; } = cpuLimit => TimeSpan.FromSeconds(15) + 15 * cpuLimit;

    public int ProcessId => Worker.Id;

    private IWorker Worker => worker ??= start();

    public IEditObserver Edits => this;

    public Outcome Observe(BuiltSolution solution, string contractName, string checkId, TimeSpan cpuLimit) =>
        Run(solution, new(contractName, checkId, cpuLimit));

    public Outcome ObserveEdited(BuiltSolution solution, string contractName, string checkId, TimeSpan cpuLimit, int[] edits) =>
        Run(solution, new(contractName, checkId, cpuLimit) { Edits = edits });

    /// <summary>A worker of the same kind, which shares nothing with this one.</summary>
    public WorkerSession StartAnother() => new(start, limits);

    public void Dispose()
    {
        Retire();
        errors.Dispose();
    }

    public Outcome Run(BuiltSolution solution, CheckRequest request)
    {
        try
        {
            Load(solution);
            var reply = Worker.Ask(request, Reply.Read, request.CpuLimit, WallLimit(request.CpuLimit));
            if (reply.Ending == Ending.OutOfMemory)
            {
                Retire();
            }

            return errors.Explain(reply, solution) with { Visits = reply.Visits, Called = reply.Called };
        }
        catch (WorkerLostException lost)
        {
            Retire();
            return errors.Explain(lost, solution);
        }
    }

    private void Load(BuiltSolution solution)
    {
        // What an earlier solution did to the worker is not this one's fault, so it gets a new worker, which never declines.
        while (!ReferenceEquals(solution, loaded))
        {
            if (TryLoad(solution))
            {
                loaded = solution;
            }
            else
            {
                Retire();
            }
        }
    }

    private bool TryLoad(BuiltSolution solution)
    {
        var image = solution.Assembly.Image;
        var number = sentImages.IndexOf(image);
        var keepsAssembly = solution.SharesNoType && loaded?.Assembly.Image == image && !runInAssembly.Exists(each => each.TypeName == solution.TypeName);
        if (!keepsAssembly)
        {
            runInAssembly.Clear();
        }

        runInAssembly.Add(solution);
        var request = number >= 0 ? new LoadRequest(number, [], solution.TypeName, keepsAssembly) : new(sentImages.Count, image, solution.TypeName);
        if (number < 0)
        {
            sentImages.Add(image);
        }

        try
        {
            return Worker.Ask(request, reader => reader.Flag(), loaded is null ? LoadLimit : TimeSpan.FromSeconds(1), LoadLimit);
        }
        catch (WorkerLostException) when (loaded is not null)
        {
            return false;
        }
    }

    private void Retire()
    {
        worker?.Dispose();
        (worker, loaded) = (null, null);
        sentImages.Clear();
    }
}
