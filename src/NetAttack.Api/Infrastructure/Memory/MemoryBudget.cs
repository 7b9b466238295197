using NetAttack.Api.Infrastructure.Settings;

namespace NetAttack.Api.Infrastructure.Memory;

/// <summary>
/// The memory that this process's jobs and requests may hold together. Small reservations share an allowance on top of
/// it, so that small requests are served while a job holds everything. Past the allowance they count like any other.
/// </summary>
internal sealed class MemoryBudget(ServiceSettings settings)
{
    private const long SmallBytes = 4 << 20;

    private static readonly TimeSpan AskAgain = TimeSpan.FromMilliseconds(500);

    /// <summary>Half of the tenth of the heap that the default budget leaves over.</summary>
    private readonly long allowance = Math.Max(SmallBytes, settings.Limits.MemoryBytes / 18);

    private readonly LinkedList<Reservation> waiting = [];
    private long takenByLarge;
    private long takenBySmall;
    private long grants;

    public long Capacity { get; } = settings.Limits.MemoryBytes;

    public long Free
    {
        get
        {
            lock (waiting) return Capacity - Charged;
        }
    }

    /// <summary>What all reservations hold, the small ones included.</summary>
    public long Taken
    {
        get
        {
            lock (waiting) return takenByLarge + takenBySmall;
        }
    }

    /// <summary>Counts the times that memory was granted, so a holder can tell whether others came after it.</summary>
    public long Grants => Interlocked.Read(ref grants);

    private long Charged => takenByLarge + Math.Max(0, takenBySmall - allowance);

    public static string Describe(long bytes) => $"{Math.Ceiling(bytes / (double)(1 << 20)):N0} MiB";

    /// <summary>Grows the reservation to <paramref name="bytes"/> if that much is free now.</summary>
    public bool TryGrow(Reservation reservation, long bytes)
    {
        lock (waiting)
        {
            var before = reservation.Bytes;
            Resize(reservation, bytes);
            if (Charged > Capacity)
            {
                Resize(reservation, before);
                return false;
            }
            grants++;
            return true;
        }
    }

    /// <summary>
    /// Blocks until the reservation holds <paramref name="bytes"/>, or gives false once <paramref name="keepWaiting"/>
    /// does.
    /// </summary>
    public bool Grow(Reservation reservation, long bytes, Func<bool> keepWaiting)
    {
        LinkedListNode<Reservation> place;
        lock (waiting) place = waiting.AddLast(reservation);
        try
        {
            for (var patience = TimeSpan.Zero; ; patience = AskAgain)
            {
                lock (waiting)
                {
                    if (TryGrow(reservation, bytes)) return true;
                    if (Monitor.Wait(waiting, patience) && TryGrow(reservation, bytes)) return true;
                    if (MustGiveWay(reservation))
                    {
                        waiting.Remove(place);
                        return false;
                    }
                }
                if (!keepWaiting()) return false;
            }
        }
        finally
        {
            lock (waiting)
            {
                if (place.List is not null) waiting.Remove(place);
                Monitor.PulseAll(waiting);
            }
        }
    }

    public void Release(Reservation reservation)
    {
        lock (waiting)
        {
            Resize(reservation, 0);
            Monitor.PulseAll(waiting);
        }
    }

    // Two waiters that each hold a large share might wait for each other's for ever, so the smaller one gives up.
    private bool MustGiveWay(Reservation reservation) => reservation.Bytes > SmallBytes
        && waiting.Any(other => other != reservation && other.Bytes >= reservation.Bytes);

    private void Resize(Reservation reservation, long bytes)
    {
        if (reservation.Bytes <= SmallBytes) takenBySmall -= reservation.Bytes;
        else takenByLarge -= reservation.Bytes;
        if (bytes <= SmallBytes) takenBySmall += bytes;
        else takenByLarge += bytes;
        reservation.Bytes = bytes;
    }
}
