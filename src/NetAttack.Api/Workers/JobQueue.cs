using System.Globalization;
using Hangfire;
using Hangfire.Common;
using Hangfire.PostgreSql;
using Hangfire.States;
using NetAttack.Api.Infrastructure.Settings;
using Npgsql;

namespace NetAttack.Api.Workers;

/// <summary>
/// Hangfire wakes workers, and nothing more: the jobs table says what is true. A delivery that comes twice
/// finds nothing to do, and one that is lost is made again by <see cref="JobRecovery"/>.
/// </summary>
internal sealed class JobQueue(JobStorage storage)
{
    public const string Small = "small";

    private const string Interrupted = "interrupted";
    private const string Large = "large";

    private readonly BackgroundJobClient client = new(storage, Filters) { RetryAttempts = 0 };

    /// <summary>Hangfire serves queues in the order of their names, so a job that was under way goes first.</summary>
    public static string[] All { get; } = [Interrupted, Large, Small];

    /// <summary>Without Hangfire's defaults: retries are ours, and nothing depends on a culture.</summary>
    public static JobFilterCollection Filters { get; } = new() { new StatisticsHistoryAttribute() };

    public static JobStorage CreateStorage(NpgsqlDataSource database, ServiceSettings settings) =>
        new PostgreSqlStorage(new SharedPool(database), new PostgreSqlStorageOptions
        {
            PrepareSchemaIfNecessary = false,
            // Long polling can hang a worker. A job queued by the worker's own process is seen at once anyway.
            QueuePollInterval = TimeSpan.FromMilliseconds(200),
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = settings.Queue.InvisibilityTimeout,
            // How long a lock outlives a process that was killed while holding it.
            DistributedLockTimeout = TimeSpan.FromSeconds(10),
        });

    /// <summary>Joins the ambient transaction, if there is one. Gives Hangfire's id for the entry.</summary>
    public long Enqueue(Guid jobId, bool isSmall, bool interrupted)
    {
        var state = new EnqueuedState(isSmall ? Small : interrupted ? Interrupted : Large);
        return long.Parse(client.Create<JobRunner>(runner => runner.Run(jobId), state), CultureInfo.InvariantCulture);
    }

    private sealed class SharedPool(NpgsqlDataSource database) : IConnectionFactory
    {
        public NpgsqlConnection GetOrCreateConnection() => database.CreateConnection();
    }
}
