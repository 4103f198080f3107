using PopLab.Worker.Protocol;
using PopLab.Worker.Sandboxing;

namespace PopLab.Worker;

internal static class Program
{
    private static void Main(string[] arguments)
    {
        var options = WorkerOptions.Parse(arguments);
        if (options.Layers.HasFlag(KernelLayers.Landlock))
        {
            Confinement.RestartInsideLandlock(options);
        }

        var (requests, replies) = Pipes.Take();
        Confinement.Complete(options);
        new Server(options, requests, replies).Serve();
    }
}
