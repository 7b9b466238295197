using NetAttack.Api.Infrastructure.Settings;

namespace NetAttack.Api.Infrastructure.Memory;

/// <summary>The memory that this process's jobs and requests may hold together.</summary>
internal sealed class MemoryBudget(ServiceSettings settings)
{
    private static readonly TimeSpan AskAgain = TimeSpan.FromMilliseconds(500);

    private readonly LinkedList<Reservation> line = [];
    private long taken;

    public long Capacity { get; } = settings.Limits.MemoryBytes;

    public long Free
    {
        get
        {
            lock (line) return Capacity - taken;
        }
    }

    public static string Describe(long bytes) => $"{Math.Ceiling(bytes / (double)(1 << 20)):N0} MiB";

    /// <summary>
    /// Blocks until the reservation holds <paramref name="bytes"/>, or gives false once <paramref name="keepWaiting"/>
    /// does.
    /// </summary>
    public bool Grow(Reservation reservation, long bytes, Func<bool> keepWaiting)
    {
        LinkedListNode<Reservation> place;
        lock (line) place = line.AddLast(reservation);
        try
        {
            for (var patience = TimeSpan.Zero; ; patience = AskAgain)
            {
                lock (line)
                {
                    if (TryTake() || (Monitor.Wait(line, patience) && TryTake())) return true;
                    // Two that each hold some memory might wait for each other's for ever, so the smaller gives way.
                    if (reservation.Bytes > 0
                        && line.Any(other => other != reservation && other.Bytes >= reservation.Bytes))
                    {
                        line.Remove(place);
                        return false;
                    }
                }
                if (!keepWaiting()) return false;
            }
        }
        finally
        {
            lock (line)
            {
                if (place.List is not null) line.Remove(place);
                Monitor.PulseAll(line);
            }
        }

        bool TryTake()
        {
            if (taken - reservation.Bytes + bytes > Capacity) return false;
            taken += bytes - reservation.Bytes;
            reservation.Bytes = bytes;
            return true;
        }
    }

    public void Release(Reservation reservation)
    {
        lock (line)
        {
            taken -= reservation.Bytes;
            reservation.Bytes = 0;
            Monitor.PulseAll(line);
        }
    }
}
