namespace NetAttack.Api.Infrastructure.Memory;

/// <summary>
/// Request coalescing with reference counts: all who ask for a key at the same time share one computation, one value
/// and one reservation. A value may be kept for a moment after its last use, for the next page or the next reader.
/// </summary>
internal sealed class SharedValues(MemoryBudget budget, TimeProvider clock)
{
    public static readonly TimeSpan IdleLife = TimeSpan.FromSeconds(2);

    /// <summary>Unused values hold so little of the budget, and so briefly, that no job waits long for them.</summary>
    private readonly long mostIdleBytes = Math.Min(budget.Capacity / 8, 1L << 30);

    private readonly Dictionary<object, Entry> entries = [];
    private long idleBytes;

    /// <param name="create">
    /// Grows the reservation and makes the value. Its token is cancelled once nobody waits for the value.
    /// </param>
    public async Task<Borrowed<T>> BorrowAsync<T>(
        object key, Func<Reservation, CancellationToken, Task<T>> create, CancellationToken cancellation)
        where T : class
    {
        var entry = Join(key, async (memory, abandoned) => await create(memory, abandoned));
        try
        {
            return new Borrowed<T>((T)await entry.Value!.WaitAsync(cancellation), () => Leave(key, entry));
        }
        catch
        {
            Leave(key, entry);
            throw;
        }
    }

    private Entry Join(object key, Func<Reservation, CancellationToken, Task<object>> create)
    {
        lock (entries)
        {
            if (!entries.TryGetValue(key, out var entry) || entry.Value!.IsFaulted)
            {
                var fresh = new Entry(new Reservation(budget));
                // The work outlives the request that starts it, so it must not hold on to that request.
                using (ExecutionContext.SuppressFlow())
                    fresh.Value = Task.Run(() => create(fresh.Memory, fresh.Abandoned.Token));
                entries[key] = fresh;
                entry = fresh;
            }
            EndIdling(entry);
            entry.Users++;
            return entry;
        }
    }

    private void Leave(object key, Entry entry)
    {
        lock (entries)
        {
            entry.Users--;
            if (entry.Users > 0) return;
            if (entry.Value!.IsCompletedSuccessfully && idleBytes + entry.Memory.Bytes <= mostIdleBytes)
            {
                idleBytes += entry.Memory.Bytes;
                using var detached = ExecutionContext.SuppressFlow();
                entry.Expiry = clock.CreateTimer(_ => Expire(key, entry), null, IdleLife, Timeout.InfiniteTimeSpan);
                return;
            }
            if (entries.GetValueOrDefault(key) == entry) entries.Remove(key);
        }
        entry.Dispose();
    }

    private void Expire(object key, Entry entry)
    {
        lock (entries)
        {
            if (entry.Expiry is null) return;
            EndIdling(entry);
            entries.Remove(key);
        }
        entry.Dispose();
    }

    private void EndIdling(Entry entry)
    {
        if (entry.Expiry is null) return;
        entry.Expiry.Dispose();
        entry.Expiry = null;
        idleBytes -= entry.Memory.Bytes;
    }

    private sealed class Entry(Reservation memory) : IDisposable
    {
        public Reservation Memory => memory;

        public CancellationTokenSource Abandoned { get; } = new();

        public Task<object>? Value { get; set; }

        public int Users { get; set; }

        /// <summary>Set while the value is kept without users.</summary>
        public ITimer? Expiry { get; set; }

        public void Dispose()
        {
            if (Value!.IsCompleted)
            {
                Value = null;
                memory.Dispose();
                return;
            }
            // Work that is still running holds its memory until it has noticed the cancellation.
            Abandoned.Cancel();
            Value.ContinueWith(_ => memory.Dispose(), TaskScheduler.Default);
        }
    }
}
