using PopLab.Worker.Protocol;

namespace PopLab.Worker;

/// <summary>Passes requests from the thread that listens to the thread that works.</summary>
internal sealed class Inbox
{
    private readonly Queue<Request> waiting = new();

    public void Put(Request request)
    {
        lock (waiting)
        {
            waiting.Enqueue(request);
            Monitor.Pulse(waiting);
        }
    }

    public Request Take()
    {
        lock (waiting)
        {
            while (waiting.Count == 0)
            {
                Monitor.Wait(waiting);
            }

            return waiting.Dequeue();
        }
    }
}
