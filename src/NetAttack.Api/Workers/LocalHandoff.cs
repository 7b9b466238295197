using NetAttack.Api.Infrastructure.Settings;

namespace NetAttack.Api.Workers;

/// <summary>
/// Wakes a worker thread of this process for a small job without going through Hangfire, whose entry costs the database
/// more than such a job does. A thread that Hangfire woke for a small job lingers for a moment. Meanwhile a request may
/// reserve it, store its job, and signal it. Only <see cref="JobDispatcher"/> uses this class.
/// </summary>
internal sealed class LocalHandoff(ServiceSettings settings, TimeProvider clock)
{
    /// <summary>After this a thread goes back to Hangfire, where a large job may be waiting.</summary>
    public static readonly TimeSpan MaxLinger = TimeSpan.FromSeconds(1);

    /// <summary>A thread stops lingering when no small job has been submitted for this long.</summary>
    public static readonly TimeSpan IdleTimeout = TimeSpan.FromMilliseconds(100);

    /// <summary>A job that has waited longer shows a backlog, which other processes should help with.</summary>
    public static readonly TimeSpan MaxDelay = TimeSpan.FromMilliseconds(250);

    private const int MaxReservations = 64;

    private readonly object gate = new();
    private readonly long start = clock.GetTimestamp();

    /// <summary>Threads inside <see cref="Serve"/>, for either lane.</summary>
    private int busyThreads;

    /// <summary>The busy threads that will look for a signal before they leave.</summary>
    private int lingeringThreads;

    /// <summary>The lingering threads that are blocked until a signal comes.</summary>
    private int waitingThreads;

    /// <summary>Reservations that no thread has served yet, signalled or not.</summary>
    private int reservations;

    private int signals;
    private TimeSpan lastSubmission = -IdleTimeout;
    private TimeSpan lastStart;

    private TimeSpan Now => clock.GetElapsedTime(start);

    /// <summary>Whether a thread here can soon run a new small job. If so, <see cref="Signal"/> must follow.</summary>
    public bool TryReserve()
    {
        lock (gate)
        {
            lastSubmission = Now;
            var hasIdleThread = waitingThreads > reservations;
            // With every thread busy, a Hangfire entry would wake nobody here, and quick jobs free a thread soon.
            var allAreBusyWithQuickJobs = busyThreads > settings.Workers && lingeringThreads > 0
                && Now - lastStart < IdleTimeout && reservations < MaxReservations;
            if (!hasIdleThread && !allAreBusyWithQuickJobs) return false;
            reservations++;
            return true;
        }
    }

    /// <summary>The job is stored, or never will be. In that case the thread finds nothing to do.</summary>
    public void Signal()
    {
        lock (gate)
        {
            signals++;
            Monitor.Pulse(gate);
        }
    }

    /// <summary>Runs one job for the Hangfire entry, and in the small lane one more for each signal.</summary>
    /// <param name="runNextJob">Gives how long the job that it ran had waited, or null if there was none.</param>
    public void Serve(bool isSmall, Func<TimeSpan?> runNextJob)
    {
        var lingerUntil = Now + MaxLinger;
        var isLingering = isSmall;
        lock (gate)
        {
            busyThreads++;
            if (isSmall)
            {
                lingeringThreads++;
                lastStart = Now;
            }
        }
        try
        {
            for (var waited = runNextJob(); isLingering; waited = runNextJob())
            {
                lock (gate)
                {
                    if (TryTakeSignal(lingerUntil, hasBacklog: waited > MaxDelay)) continue;
                    // Under the same lock, so that no request reserves a thread that is leaving.
                    lingeringThreads--;
                    isLingering = false;
                    return;
                }
            }
        }
        finally
        {
            lock (gate)
            {
                busyThreads--;
                if (isLingering) lingeringThreads--;
            }
        }
    }

    private bool TryTakeSignal(TimeSpan lingerUntil, bool hasBacklog)
    {
        // The last lingering thread stays past its time for the reservations that were made.
        if (Now >= lingerUntil && lingeringThreads > 1) return false;
        var giveUp = Now + MaxLinger;
        while (signals == 0)
        {
            var expectsMore = !hasBacklog && Now < lingerUntil && Now < lastSubmission + IdleTimeout;
            if (reservations == 0 ? !expectsMore : Now >= giveUp) return false;
            waitingThreads++;
            Monitor.Wait(gate, IdleTimeout / 4);
            waitingThreads--;
        }
        signals--;
        reservations--;
        lastStart = Now;
        return true;
    }
}
