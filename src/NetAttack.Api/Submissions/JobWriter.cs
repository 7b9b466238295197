using Dapper;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Api.Storage.Jobs;
using NetAttack.Api.Workers;
using NetAttack.Core;
using NetAttack.Jobs;
using Npgsql;

namespace NetAttack.Api.Submissions;

/// <summary>A job that is valid and not yet stored.</summary>
/// <param name="Sent">Its graph, unless that is stored already.</param>
internal sealed record NewJob(
    Guid GraphId, NewGraph? Sent, JobOptions Options, JobLists Lists, Warning[] Warnings, bool IsSmall)
{
    public Guid Id { get; } = Guid.CreateVersion7();

    public string Owner { get; init; } = "";

    public string? Key { get; init; }

    public byte[]? RequestHash { get; init; }
}

/// <summary>Stores a job's graph, its lists and its row, in the dispatcher's transaction.</summary>
internal sealed class JobWriter(
    DatabasePool database,
    JobDispatcher dispatcher,
    DiskReserve reserve,
    FreshNetworks fresh,
    ServiceSettings settings)
{
    private const string CountQueued = "SELECT count(*) FROM netattack.jobs WHERE status = 'queued' AND owner = @Owner";

    public async Task RefuseIfQueueIsFullAsync(string owner, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        RefuseAbove(await connection.ExecuteScalarAsync<long>(CountQueued, new { Owner = owner }) + 1);
    }

    /// <summary>Blocks. Stores nothing and gives false if the idempotency key is taken.</summary>
    public bool TryAdd(NewJob job, CancellationToken cancellation)
    {
        reserve.RequireInPlace();
        if (job.Sent is not null && settings.RunsWorkers) fresh.Keep(job.Sent);
        return dispatcher.TrySubmit(job.Id, job.IsSmall, queueEntry => TryStore(job, queueEntry, cancellation));
    }

    private bool TryStore(NewJob job, long? queueEntry, CancellationToken cancellation)
    {
        using var connection = database.OpenConnection();
        job.Sent?.Insert(connection, job.Owner, goesWithJobs: true, cancellation);
        StoredLists.Write(connection, job.Id, job.Lists, cancellation);
        if (Insert(connection, job, queueEntry) is not { } queuedBefore) return false;
        RefuseAbove(queuedBefore + 1);
        cancellation.ThrowIfCancellationRequested();
        return true;
    }

    /// <returns>How many jobs the owner had queued before, or null if the key is taken.</returns>
    private static long? Insert(NpgsqlConnection connection, NewJob job, long? queueEntry)
    {
        var row = new DynamicParameters(job);
        row.AddDynamicParams(new { job.Options.CallbackUrl, queueEntry });
        try
        {
            // An owner's jobs are added one at a time, which makes the count exact.
            using var results = connection.QueryMultiple($"""
                {Sql.EndTransactionIfIdle};
                SELECT true FROM pg_advisory_xact_lock(hashtextextended(@Owner, 1));
                INSERT INTO netattack.jobs (
                    id, owner, graph_id, options, warnings, callback_url,
                    idempotency_key, request_hash, is_small, queue_entry)
                VALUES (
                    @Id, @Owner, @GraphId, @Options, @Warnings, @CallbackUrl,
                    @Key, @RequestHash, @IsSmall, @queueEntry)
                ON CONFLICT DO NOTHING RETURNING ({CountQueued})
                """, row);
            results.ReadSingle<bool>();
            return results.ReadSingleOrDefault<long?>();
        }
        catch (PostgresException refusal) when (refusal.SqlState == PostgresErrorCodes.ForeignKeyViolation)
        {
            throw GraphStore.NotFound($"{job.GraphId}");
        }
    }

    private void RefuseAbove(long queued)
    {
        if (queued <= settings.Limits.QueuedJobs) return;
        throw ApiException.Busy("queue_full",
            $"You have {settings.Limits.QueuedJobs:N0} jobs queued, which is the limit. Wait for one to start, "
            + "or cancel one.");
    }
}
