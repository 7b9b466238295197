using Dapper;
using NetAttack.Api.Infrastructure.Settings;
using Npgsql;

namespace NetAttack.Api.Storage.Database;

/// <summary>
/// Keeps reads and deletions working when the database's disk is full. PostgreSQL may need free space even to accept a
/// connection, so a ballast table holds some back and is emptied when the disk fills. The ballast is put back before
/// a graph or a result is written, so those cannot use up the space that it freed.
/// </summary>
internal sealed partial class DiskReserve(DatabasePool database, ServiceSettings settings, ILogger<DiskReserve> logger)
    : PeriodicService(Interval, logger)
{
    private const int PageBytes = 8192;

    /// <summary>Other files may take some of the freed space, so a reserve this many times smaller will do.</summary>
    private const int MostShrinkage = 8;

    private const string SelectPages = "SELECT pg_relation_size('netattack.disk_reserve') / 8192";

    // A running pg_dump holds a lock on the table, and nothing should wait for that.
    private const string Empty = """
        SET LOCAL lock_timeout = '2s';
        SET LOCAL statement_timeout = 0;
        TRUNCATE netattack.disk_reserve
        """;

    // TRUNCATE gives the rows a new file, which PostgreSQL removes again if they do not fit.
    private const string Fill =
        $"{Empty}; INSERT INTO netattack.disk_reserve SELECT '' FROM generate_series(1, @pages)";

    private const string Vacuum = "VACUUM (SKIP_LOCKED) netattack.chunks";

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Recently = TimeSpan.FromMinutes(1);

    private readonly long fullPages = settings.Database.ReserveBytes / PageBytes;
    private readonly SemaphoreSlim changing = new(1);
    private volatile TaskCompletionSource releaseRequested = NewSignal();
    private TaskCompletionSource released = NewSignal();
    private volatile bool isInPlace;
    private volatile bool needsVacuum;
    private long lastFullAt = long.MinValue / 2;
    private bool isFirstRound = true;

    public bool WasFullRecently => Environment.TickCount64 - Volatile.Read(ref lastFullAt) < Recently.TotalMilliseconds;

    /// <summary>Has the reserve freed, if this error says that the disk is full.</summary>
    /// <returns>A task that ends once it is free, which may be never.</returns>
    public Task Observe(Exception error)
    {
        if (!Outage.IsDiskFull(error)) return Task.CompletedTask;
        Volatile.Write(ref lastFullAt, Environment.TickCount64);
        var done = released.Task;
        releaseRequested.TrySetResult();
        return done;
    }

    /// <summary>Call this before writing a graph or a result, outside any transaction. It may block.</summary>
    /// <exception cref="PostgresException">The disk is too full to hold the reserve.</exception>
    public void RequireInPlace()
    {
        if (!isInPlace && fullPages > 0) RestoreAsync().GetAwaiter().GetResult();
    }

    public override void Dispose()
    {
        changing.Dispose();
        base.Dispose();
    }

    protected override async Task RunOnceAsync(CancellationToken stopping)
    {
        try
        {
            if (isFirstRound)
            {
                isFirstRound = false;
                if (fullPages > 0) await RestoreAsync();
            }
            await WatchAsync(stopping);
        }
        catch (Exception error)
        {
            _ = Observe(error);
            throw;
        }
    }

    private static TaskCompletionSource NewSignal() => new(TaskCreationOptions.RunContinuationsAsynchronously);

    // The connection is held, since on a full disk a new one may be refused. A pool that cannot spare it does without.
    private async Task WatchAsync(CancellationToken stopping)
    {
        await using var connection = await database.OpenConnectionAsync(stopping);
        while (!stopping.IsCancellationRequested)
        {
            await database.RequireWritableAsync(connection);
            if (releaseRequested.Task.IsCompleted) await ReleaseAsync(connection);

            // Another process may have freed it, and it does not survive a crash or a failover.
            if (!IsEnough(await connection.ExecuteScalarAsync<long>(SelectPages))) isInPlace = false;
            if (database.IsBehindPooler || database.SpareConnections < 2) return;
            await releaseRequested.Task.WaitAsync(Interval, stopping)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private bool IsEnough(long pages) => pages >= fullPages || (pages > 0 && WasFullRecently);

    private async Task ReleaseAsync(NpgsqlConnection connection)
    {
        // Not under the semaphore, whose holder may be waiting for the very space that this frees.
        await connection.ExecuteAsync(Empty);
        needsVacuum = true;
        isInPlace = false;
        LogReleased();
        releaseRequested = NewSignal();
        Interlocked.Exchange(ref released, NewSignal()).SetResult();

        // The write that failed has left dead rows at the end of the table, which this gives back to the file system.
        await connection.ExecuteAsync(Vacuum, commandTimeout: Sql.NoTimeout);
        try
        {
            // Lets the server use its old WAL files again, in place of new ones for which it has no room.
            await connection.ExecuteAsync("CHECKPOINT", commandTimeout: Sql.NoTimeout);
        }
        catch (PostgresException refusal) when (refusal.SqlState == PostgresErrorCodes.InsufficientPrivilege)
        {
            // The server makes one by itself within a few minutes.
        }
    }

    private async Task RestoreAsync()
    {
        await changing.WaitAsync();
        try
        {
            if (isInPlace) return;
            var pagesNow = await CountPagesAfterVacuumAsync();
            if (!IsEnough(pagesNow)) await FillAsync(hasSome: pagesNow > 0);
            needsVacuum = false;
            isInPlace = true;
        }
        catch (PostgresException refusal) when (refusal.SqlState == PostgresErrorCodes.LockNotAvailable)
        {
            // The write goes ahead without the reserve, and the next one tries again.
        }
        finally
        {
            changing.Release();
        }
    }

    // What was deleted since the disk filled cannot be used again until it is vacuumed.
    private async Task<long> CountPagesAfterVacuumAsync()
    {
        await using var connection = await database.OpenConnectionAsync();
        if (needsVacuum) await connection.ExecuteAsync(Vacuum, commandTimeout: Sql.NoTimeout);
        return await connection.ExecuteScalarAsync<long>(SelectPages);
    }

    private async Task FillAsync(bool hasSome)
    {
        for (var pages = fullPages; ; pages /= 2)
        {
            try
            {
                await using var connection = await database.OpenConnectionAsync();
                await connection.ExecuteAsync(Fill, new { pages }, commandTimeout: Sql.NoTimeout);
                return;
            }
            catch (PostgresException refusal) when (Outage.IsDiskFull(refusal) && pages > fullPages / MostShrinkage)
            {
                Volatile.Write(ref lastFullAt, Environment.TickCount64);
                if (hasSome) return;
            }
        }
    }

    [LoggerMessage(LogLevel.Error,
        "The database's disk is full. Its reserve was freed, so that jobs and graphs can be read and deleted")]
    private partial void LogReleased();
}
