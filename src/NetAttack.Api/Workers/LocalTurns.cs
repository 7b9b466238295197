using NetAttack.Api.Infrastructure.Settings;

namespace NetAttack.Api.Workers;

/// <summary>
/// A queue entry costs the database more than a small job does. So a thread that an entry woke for a small job stays on
/// for a short shift, and takes the turns of the small jobs that this process accepts meanwhile. Those need no entry.
/// If such a turn is late or dies with the process, <see cref="JobRecovery"/> makes an entry for its job.
/// </summary>
internal sealed class LocalTurns(ServiceSettings settings, TimeProvider clock)
{
    /// <summary>After this a thread goes back to the queue, where a large job may be waiting.</summary>
    public static readonly TimeSpan Shift = TimeSpan.FromSeconds(1);

    /// <summary>A pause this long ends a stream of jobs.</summary>
    public static readonly TimeSpan Lull = TimeSpan.FromMilliseconds(100);

    /// <summary>A job that has waited longer shows a backlog, which every worker should hear of.</summary>
    public static readonly TimeSpan Late = TimeSpan.FromMilliseconds(250);

    private const int MostPromised = 64;

    private readonly object gate = new();
    private readonly long start = clock.GetTimestamp();
    private int occupied, onShift, waiting;
    private int promised, ready;
    private TimeSpan lastAsked = -Lull, lastTaken;

    private TimeSpan Now => clock.GetElapsedTime(start);

    /// <summary>
    /// Whether a thread here will soon take a new small job's turn. If so, <see cref="Deliver"/> must follow.
    /// </summary>
    public bool TryPromise()
    {
        lock (gate)
        {
            lastAsked = Now;
            var allAreBusyButMoving = occupied > settings.Workers && onShift > 0 && Now - lastTaken < Lull
                && promised < MostPromised;
            if (waiting <= promised && !allAreBusyButMoving) return false;
            promised++;
            return true;
        }
    }

    /// <summary>The job is stored, or never will be. A turn without a job finds nothing to do.</summary>
    public void Deliver()
    {
        lock (gate)
        {
            ready++;
            Monitor.Pulse(gate);
        }
    }

    /// <summary>Takes the turn of a queue entry, and in the small lane those that follow it.</summary>
    /// <param name="takeTurn">Gives how long the job that it ran had waited, or null if there was none.</param>
    public void Serve(bool isSmall, Func<TimeSpan?> takeTurn)
    {
        var shiftEnd = Now + Shift;
        var isOnShift = isSmall;
        lock (gate)
        {
            occupied++;
            if (isSmall)
            {
                onShift += 1;
                lastTaken = Now;
            }
        }
        try
        {
            for (var waited = takeTurn(); isOnShift; waited = takeTurn())
            {
                lock (gate)
                {
                    if (TryTake(shiftEnd, mayLinger: !(waited > Late))) continue;
                    // Under the same lock, so that nothing is promised on behalf of a thread that is leaving.
                    onShift -= 1;
                    isOnShift = false;
                    return;
                }
            }
        }
        finally
        {
            lock (gate)
            {
                occupied -= 1;
                onShift = isOnShift ? onShift - 1 : onShift;
            }
        }
    }

    private bool TryTake(TimeSpan shiftEnd, bool mayLinger)
    {
        // The last on shift stays for what was promised.
        if (Now >= shiftEnd && onShift > 1) return false;
        for (var giveUp = Now + Shift; ready == 0;)
        {
            var expectsMore = mayLinger && Now < shiftEnd && Now < lastAsked + Lull;
            if (promised == 0 ? !expectsMore : Now >= giveUp) return false;
            waiting++;
            Monitor.Wait(gate, Lull / 4);
            waiting--;
        }
        lastTaken = Now;
        promised -= 1;
        ready -= 1;
        return true;
    }
}
