using System.Diagnostics;
using PopLab.Checks;
using PopLab.Worker.Limiting;
using PopLab.Worker.Observing;
using PopLab.Worker.Protocol;

namespace PopLab.Worker;

/// <summary>Answers the grader's requests, one at a time.</summary>
internal sealed class Server(WorkerOptions options, Stream requests, Stream replies)
{
    // Room for an honest recursion some ten thousand calls deep. An endless one takes longer to unwind the more there is.
    private const int StackBytes = 2 << 20;

    private readonly LoadedCourse course = new(options.CourseFiles[0], options.CourseFiles[1..]);
    private readonly LimitedRunner runner = new(options);
    private readonly Queue<Request> inbox = new();
    private readonly List<byte[]> images = [];
    private LoadedSolution? solution;

    /// <summary>This thread only listens, so it notices that the grader has gone even while the student's code is looping.</summary>
    public void Serve()
    {
        new Thread(Work, StackBytes) { IsBackground = true }.UnsafeStart();
        try
        {
            while (true)
            {
                var request = Request.Read(Packets.Receive(requests));
                lock (inbox)
                {
                    inbox.Enqueue(request);
                    Monitor.Pulse(inbox);
                }
            }
        }
        catch (OutOfMemoryException)
        {
            Environment.Exit(WorkerOptions.OutOfMemoryExitCode);
        }
        catch (IOException)
        {
            // An orderly exit would wait for the student's threads and exit handlers.
            Process.GetCurrentProcess().Kill();
        }
    }

    private void Work()
    {
        WarmUp();
        replies.Write(Packets.Pack(writer => writer.Write(true)));
        try
        {
            while (true)
            {
                replies.Write(Answer(NextRequest()));
            }
        }
        catch (OutOfMemoryException)
        {
            Environment.Exit(WorkerOptions.OutOfMemoryExitCode);
        }
    }

    private Request NextRequest()
    {
        lock (inbox)
        {
            while (inbox.Count == 0)
            {
                Monitor.Wait(inbox);
            }

            return inbox.Dequeue();
        }
    }

    private ArraySegment<byte> Answer(Request request)
    {
        if (request is CheckRequest check)
        {
            return Packets.Pack(runner.Run(solution!, course.Find(check.ContractName, check.CheckId), check.CpuLimit).Write);
        }

        var load = (LoadRequest)request;
        if (solution is not null && !runner.IsClean)
        {
            return Packets.Pack(writer => writer.Write(false));
        }

        if (load.ImageNumber == images.Count)
        {
            images.Add(load.Image);
        }

        solution = new(course.Contracts, images[load.ImageNumber], load.TypeName);
        return Packets.Pack(writer => writer.Write(true));
    }

    // The grader is still compiling, so the first use of the paths that every submission takes costs no waiting.
    private static void WarmUp()
    {
        Table[] tables = [Observe.Run("", MarkingScheme.Integrator.Heun(n => n, 1.0, dt: 1, steps: 1)), Observe.Cases("", [1.0], n => n)];
        Packets.Pack(new Reply(Ending.Returned) { Tables = tables }.Write);
        _ = typeof(Server).Assembly.GetType(typeof(Server).FullName!);
    }
}
