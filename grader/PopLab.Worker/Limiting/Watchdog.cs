using PopLab.Worker.Protocol;

namespace PopLab.Worker.Limiting;

/// <summary>Pulls a check's brake when the process has spent that check's CPU time. Time spent waiting for a core does not count.</summary>
internal sealed class Watchdog
{
    private const int TickMilliseconds = 20;
    private const int StackBytes = 256 << 10;

    private readonly object gate = new();
    private Brake? watched;
    private TimeSpan deadline;

    public Watchdog() => new Thread(Patrol, StackBytes) { IsBackground = true }.UnsafeStart();

    public void Watch(Brake brake, TimeSpan cpuLimit)
    {
        lock (gate)
        {
            (watched, deadline) = (brake, Environment.CpuUsage.TotalTime + cpuLimit);
            Monitor.Pulse(gate);
        }
    }

    public void Rest()
    {
        lock (gate)
        {
            watched = null;
        }
    }

    private void Patrol()
    {
        while (true)
        {
            Thread.Sleep(TickMilliseconds);
            lock (gate)
            {
                if (watched is null)
                {
                    Monitor.Wait(gate);
                }
                else if (Environment.CpuUsage.TotalTime > deadline)
                {
                    watched.Pull(Ending.OutOfTime);
                }
            }
        }
    }
}
