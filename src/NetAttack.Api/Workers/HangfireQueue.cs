using System.Globalization;
using Hangfire;
using Hangfire.Common;
using Hangfire.PostgreSql;
using Hangfire.States;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Storage.Database;
using Npgsql;

namespace NetAttack.Api.Workers;

/// <summary>Hangfire's storage and queues. Only <see cref="JobDispatcher"/> enqueues.</summary>
internal sealed class HangfireQueue(JobStorage storage)
{
    public const string Small = "small";

    private const string Interrupted = "interrupted";
    private const string Large = "large";

    private readonly BackgroundJobClient client = new(storage, Filters) { RetryAttempts = 0 };

    /// <summary>Hangfire serves queues in the order of their names, so a job that was under way goes first.</summary>
    public static string[] All { get; } = [Interrupted, Large, Small];

    /// <summary>Without Hangfire's defaults: retries are ours, and nothing depends on a culture.</summary>
    public static JobFilterCollection Filters { get; } = new() { new StatisticsHistoryAttribute() };

    public static JobStorage CreateStorage(DatabasePool database, ServiceSettings settings) =>
        new PostgreSqlStorage(new SharedPool(database), new PostgreSqlStorageOptions
        {
            PrepareSchemaIfNecessary = false,
            // Long polling can hang a worker. A job queued by the worker's own process is seen at once anyway.
            QueuePollInterval = TimeSpan.FromMilliseconds(200),
            // Without it, an entry whose job outlasts the timeout would be delivered again while the job runs.
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = settings.Queue.InvisibilityTimeout,
            // How long a lock outlives a process that was killed while holding it.
            DistributedLockTimeout = TimeSpan.FromSeconds(10),
        });

    /// <summary>Joins the ambient transaction, if there is one. Gives Hangfire's id for the entry.</summary>
    /// <param name="isUrgent">The job has had an entry before, so a large one goes ahead of new large jobs.</param>
    public long Enqueue(Guid jobId, bool isSmall, bool isUrgent)
    {
        var largeQueue = isUrgent ? Interrupted : Large;
        var id = client.Create<JobRunner>(runner => runner.Run(jobId), new EnqueuedState(isSmall ? Small : largeQueue));
        return long.Parse(id, CultureInfo.InvariantCulture);
    }

    // An entry joins our transaction only if its connection comes from the same pool as ours.
    private sealed class SharedPool(DatabasePool database) : IConnectionFactory
    {
        public NpgsqlConnection GetOrCreateConnection() => database.CreateConnection();
    }
}
