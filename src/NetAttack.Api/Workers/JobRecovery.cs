using System.Diagnostics;
using Dapper;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Infrastructure.Telemetry;
using NetAttack.Api.Storage.Database;
using Npgsql;

namespace NetAttack.Api.Workers;

/// <summary>Requeues the running jobs whose heartbeat has stopped, or fails them after MaxAttempts.</summary>
internal sealed partial class JobRecovery(
    DatabasePool database, ServiceSettings settings, JobMetrics metrics, ILogger<JobRecovery> logger)
    : PeriodicService(TimeSpan.FromSeconds(1), logger)
{
    // A worker cannot beat while the database is down, so silence counts only from its start.
    private const string Silent = """
        SELECT id FROM netattack.jobs
        WHERE status = 'running' AND greatest(heartbeat_at, pg_postmaster_start_time()) < now() - @timeout
        """;

    private readonly TimeSpan timeout = settings.Queue.InvisibilityTimeout;
    private Stopwatch? sinceLastRound;
    private Stopwatch? sinceOutage;

    protected override async Task RunOnceAsync(CancellationToken stopping)
    {
        await using var connection = await database.OpenConnectionAsync(stopping);
        await database.RequireWritableAsync(connection);

        // If this process could not reach the database for a while, the workers may not have either. They get time to
        // be heard.
        if (sinceLastRound?.Elapsed > (timeout / 2) + TimeSpan.FromSeconds(1)) sinceOutage = Stopwatch.StartNew();
        sinceLastRound = Stopwatch.StartNew();
        if (sinceOutage is null || sinceOutage.Elapsed > timeout) await TakeFromSilentWorkersAsync(connection);
    }

    private async Task TakeFromSilentWorkersAsync(NpgsqlConnection connection)
    {
        var maxAttempts = settings.Queue.MaxAttempts;
        var error = JobErrors.WorkerLost(settings.Queue.MaxAttempts);
        var failed = await connection.QueryAsync<Guid>($"""
            UPDATE netattack.jobs
            SET status = 'failed', phase = 'failed', finished_at = clock_timestamp(), error = @error,
                lost_attempts = lost_attempts + 1
            WHERE id IN ({Silent} AND lost_attempts + 1 >= @maxAttempts FOR NO KEY UPDATE SKIP LOCKED) RETURNING id
            """, new { timeout, maxAttempts, error });
        foreach (var id in failed)
        {
            LogGivenUp(id, maxAttempts);
            metrics.Ended("failed");
        }

        var requeued = await connection.QueryAsync<Guid>($"""
            UPDATE netattack.jobs
            SET status = 'queued', phase = 'queued', fraction = 0, queue_entry = NULL, lost_attempts = lost_attempts + 1
            WHERE id IN ({Silent} AND lost_attempts + 1 < @maxAttempts FOR NO KEY UPDATE SKIP LOCKED) RETURNING id
            """, new { timeout, maxAttempts });
        foreach (var id in requeued) LogRequeued(id);

        await connection.ExecuteAsync(
            "DELETE FROM netattack.workers WHERE greatest(seen_at, pg_postmaster_start_time()) < now() - 3 * @timeout",
            new { timeout });
    }

    [LoggerMessage(LogLevel.Warning, "Job {JobId} went back to the queue, because its worker fell silent")]
    private partial void LogRequeued(Guid jobId);

    [LoggerMessage(LogLevel.Error, "Job {JobId} failed, because its worker fell silent {Attempts} times")]
    private partial void LogGivenUp(Guid jobId, int attempts);
}
