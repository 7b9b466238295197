using Dapper;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Jobs;
using NetAttack.Core;
using NetAttack.Jobs;
using Npgsql;

namespace NetAttack.Api.Workers;

/// <summary>
/// One start of a job, and every write that its worker makes. The attempt's number is a fencing token: a write gives
/// false and changes nothing once the job was cancelled, deleted or started again. That is why a job ends exactly once.
/// </summary>
internal sealed class Attempt(DatabasePool database, Guid id, int number, TimeSpan waited)
{
    private const string StillMine = $"id = @id AND attempts = @number AND status {Sql.Is} 'running'";

    // Without an entry, the dispatcher wakes a worker for the job again.
    private const string Queued = "status = 'queued', phase = 'queued', fraction = 0, queue_entry = NULL";

    public int Number => number;

    /// <summary>The time from the job's acceptance to its first start.</summary>
    public TimeSpan Waited => waited;

    /// <summary>Null unless the job was still queued.</summary>
    public static Attempt? Claim(DatabasePool database, Guid id)
    {
        using var connection = database.OpenConnection();
        var claimed = connection.QuerySingleOrDefault<(int Number, TimeSpan Waited)?>($"""
            UPDATE netattack.jobs
            SET status = 'running', attempts = attempts + 1, phase = 'loading', fraction = 0, waits_for_bytes = NULL,
                heartbeat_at = clock_timestamp(), started_at = coalesce(started_at, clock_timestamp())
            WHERE id = @id AND status {Sql.Is} 'queued' RETURNING attempts, started_at - created_at
            """, new { id });
        return claimed is { } row ? new Attempt(database, id, row.Number, row.Waited) : null;
    }

    /// <summary>It does not wait for the disk, which a large upload may be keeping busy.</summary>
    public bool Beat(NpgsqlConnection connection, JobProgress progress) => 1 == connection.Execute($"""
        SELECT set_config('synchronous_commit', 'off', true);
        UPDATE netattack.jobs SET heartbeat_at = clock_timestamp(), phase = @Phase, fraction = @Fraction
        WHERE {StillMine}
        """, new { id, number, progress.Phase, progress.Fraction }, commandTimeout: 5);

    /// <summary>The result and the job's end are one transaction, which locks the job only at its end.</summary>
    public bool Succeed(
        JobSummary summary,
        Warning[] warnings,
        int format,
        Action<ChunkWriter> writeResult,
        CancellationToken cancellation)
    {
        var blob = Guid.CreateVersion7();
        using var connection = database.OpenConnection();
        using var transaction = connection.BeginTransaction();
        ChunkWriter.WriteBlob(connection, blob, writeResult, cancellation);
        var ended = 1 == connection.Execute($"""
            {Sql.EndTransactionIfIdle};
            UPDATE netattack.jobs
            SET status = 'succeeded', phase = 'done', fraction = 1, finished_at = clock_timestamp(),
                summary = @summary, warnings = @warnings, result_blob = @blob, result_format = @format
            WHERE {StillMine}
            """, new { id, number, summary, warnings, blob, format });
        if (ended) transaction.Commit();
        return ended;
    }

    public bool Fail(ProblemDocument error) => Set(
        "status = 'failed', phase = 'failed', finished_at = clock_timestamp(), error = @error",
        new { id, number, error });

    /// <summary>Puts the job back in the queue. None of these three counts toward MaxAttempts.</summary>
    public bool Requeue() => Set(Queued, new { id, number });

    public bool RequeueInLargeLane() => Set($"{Queued}, is_small = false", new { id, number });

    public bool RequeueForMoreMemory() =>
        Set($"{Queued}, out_of_memory_attempts = out_of_memory_attempts + 1", new { id, number });

    private bool Set(string columns, object values)
    {
        using var connection = database.OpenConnection();
        return 1 == connection.Execute($"UPDATE netattack.jobs SET {columns} WHERE {StillMine}", values);
    }
}
