using Dapper;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Jobs;

namespace NetAttack.Api.Submissions;

/// <summary>
/// Wakes the requests that wait for a job, through the one connection of this process that listens for ends.
/// </summary>
internal sealed class JobEndings(
    DatabasePool database, JobStore jobs, IHostApplicationLifetime lifetime, ILogger<JobEndings> logger)
    : PeriodicService(TimeSpan.FromSeconds(1), logger)
{
    private static readonly TimeSpan PingInterval = TimeSpan.FromSeconds(5);

    private readonly Dictionary<Guid, List<SemaphoreSlim>> waiting = [];

    /// <summary>
    /// Notifications are lost while the connection is down, and a pooler in transaction mode never passes them on.
    /// </summary>
    private TimeSpan PollInterval => TimeSpan.FromSeconds(database.IsBehindPooler ? 0.2 : 2);

    /// <summary>
    /// The job once it has ended, the time is up or the service is stopping. No connection is held in between.
    /// </summary>
    public async Task<StoredJob> WaitAsync(string owner, string id, double seconds, CancellationToken cancellation)
    {
        var deadline = Environment.TickCount64 + (long)(seconds * 1000);
        using var ended = new SemaphoreSlim(0);
        using var onStopping = lifetime.ApplicationStopping.Register(() => ended.Release());
        Subscribe(Ids.Parse(id), ended);
        try
        {
            for (var job = await jobs.GetAsync(owner, id, cancellation); ; job = await RefreshAsync(
                owner, job, cancellation))
            {
                var left = TimeSpan.FromMilliseconds(deadline - Environment.TickCount64);
                if (job.HasEnded || left <= TimeSpan.Zero || lifetime.ApplicationStopping.IsCancellationRequested)
                {
                    return job;
                }
                await ended.WaitAsync(left < PollInterval ? left : PollInterval, cancellation);
            }
        }
        finally
        {
            Unsubscribe(Ids.Parse(id), ended);
        }
    }

    protected override async Task RunOnceAsync(CancellationToken stopping)
    {
        if (database.IsBehindPooler) return;
        await using var connection = await database.OpenConnectionAsync(stopping);
        connection.Notification += (_, notification) => Wake(Ids.Parse(notification.Payload));

        await connection.ExecuteAsync("LISTEN netattack_job_ended");
        while (true)
        {
            // Shows up a connection that died silently, or whose server is no longer the one that writes.
            await database.RequireWritableAsync(connection);
            while (await connection.WaitAsync(PingInterval, stopping)) stopping.ThrowIfCancellationRequested();
        }
    }

    // A 503 in mid-wait would hide from a POST that its job was accepted, and the client would send it again.
    private async Task<StoredJob> RefreshAsync(string owner, StoredJob job, CancellationToken cancellation)
    {
        try
        {
            return await jobs.GetAsync(owner, $"{job.Id}", cancellation);
        }
        catch (Exception exception) when (Outage.Caused(exception))
        {
            return job;
        }
    }

    private void Subscribe(Guid id, SemaphoreSlim ended)
    {
        lock (waiting)
        {
            if (!waiting.TryAdd(id, [ended])) waiting[id].Add(ended);
        }
    }

    private void Unsubscribe(Guid id, SemaphoreSlim ended)
    {
        lock (waiting)
        {
            waiting[id].Remove(ended);
            if (waiting[id].Count == 0) waiting.Remove(id);
        }
    }

    private void Wake(Guid id)
    {
        lock (waiting) waiting.GetValueOrDefault(id)?.ForEach(ended => ended.Release());
    }
}
