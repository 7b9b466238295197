using System.Transactions;
using Dapper;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Storage.Database;
using NetAttack.Core.Runtime;

namespace NetAttack.Api.Workers;

/// <summary>
/// Wakes worker threads. The jobs table is the queue, and a wake-up only tells a thread to run the next job of a lane,
/// which need not be the job that caused it. So a wake-up too many does no harm, and a lost one is sent again.
/// <list type="number">
/// <item>A new job gets a Hangfire entry, in the transaction that stores the job.</item>
/// <item>Or, if it is small and a thread of this process is at hand, that thread is signalled in memory.</item>
/// <item>A queued job that has no live entry gets a new one. That covers every crash, and requeued jobs.</item>
/// <item>A job that waits for memory gets a new entry from a process that now has enough.</item>
/// </list>
/// </summary>
internal sealed class JobDispatcher(
    DatabasePool database,
    HangfireQueue hangfire,
    LocalHandoff handoff,
    JobScheduler scheduler,
    Admission admission,
    ServiceSettings settings,
    ILogger<JobDispatcher> logger)
    : PeriodicService(TimeSpan.FromSeconds(0.5), logger)
{
    // The default ceiling of ten minutes is too low for the largest graphs on a slow disk.
    static JobDispatcher() => TransactionManager.MaximumTimeout = TimeSpan.FromDays(1);

    /// <summary>Stores a new job and wakes a thread for it, or does neither. It blocks.</summary>
    /// <param name="store">
    /// Gets the id of the job's Hangfire entry, if it has one, and gives false to roll back. It runs in an ambient
    /// transaction, and must close its connection before it returns.
    /// </param>
    public bool TrySubmit(Guid jobId, bool isSmall, Func<long?, bool> store)
    {
        var isHandedOff = isSmall && handoff.TryReserve();
        try
        {
            var options = new TransactionOptions
            {
                IsolationLevel = IsolationLevel.ReadCommitted,
                Timeout = TransactionManager.MaximumTimeout,
            };
            using var transaction = new TransactionScope(TransactionScopeOption.RequiresNew, options);
            // Hangfire's connection and the caller's are the same one, as long as they are never open together.
            long? entry = isHandedOff ? null : hangfire.Enqueue(jobId, isSmall, isUrgent: false);
            if (!store(entry)) return false;
            transaction.Complete();
            return true;
        }
        finally
        {
            if (isHandedOff) handoff.Signal();
        }
    }

    /// <summary>Called on the thread that a Hangfire entry woke.</summary>
    /// <param name="runNextJob">Takes the lane. Gives how long the job had waited, or null for no job.</param>
    public void Serve(Guid jobId, bool isSmallLaneThread, Func<bool, TimeSpan?> runNextJob)
    {
        // The entry may be older than its job's move to the large lane, so the thread's own lane comes first.
        var isSmall = isSmallLaneThread || scheduler.IsInSmallLane(jobId);
        handoff.Serve(isSmall, () => runNextJob(isSmall));
    }

    protected override async Task RunOnceAsync(CancellationToken stopping)
    {
        await WakeForJobsWithoutEntryAsync();
        if (settings.RunsWorkers && await scheduler.AnyWaitsForMemoryAsync())
            await Blocking.RunAsync(WakeForJobsThatNowFit);
    }

    // The newest jobs are left to the local handoff. An entry whose worker died counts as lost: Hangfire would deliver
    // it again, but only after all those that were never delivered.
    private async Task WakeForJobsWithoutEntryAsync()
    {
        // Closed between statements, so that it holds no connection while Hangfire takes one.
        await using var connection = database.CreateConnection();
        var jobs = await connection.QueryAsync<(Guid Id, bool IsSmall)>("""
            SELECT id, is_small FROM netattack.jobs j
            WHERE status = 'queued' AND waits_for_bytes IS NULL AND created_at < now() - @MaxDelay AND NOT EXISTS (
                SELECT FROM hangfire.jobqueue q
                WHERE q.jobid = j.queue_entry AND (q.fetchedat IS NULL OR q.fetchedat > now() - @InvisibilityTimeout))
            ORDER BY created_at LIMIT 100
            """, new { settings.Queue.InvisibilityTimeout, LocalHandoff.MaxDelay });
        foreach (var (id, isSmall) in jobs)
        {
            var entry = await Blocking.RunAsync(() => hangfire.Enqueue(id, isSmall, isUrgent: true));
            await connection.ExecuteAsync(
                "UPDATE netattack.jobs SET queue_entry = @entry WHERE id = @id", new { id, entry });
        }
    }

    // This process's own threads hear of an entry first. If another takes it, the next round makes a new one.
    private void WakeForJobsThatNowFit()
    {
        foreach (var isSmall in (bool[])[true, false])
        {
            foreach (var id in scheduler.JobsThatNowFit(isSmall, most: admission.IdleThreads(isSmall)))
                hangfire.Enqueue(id, isSmall, isUrgent: true);
        }
    }
}
