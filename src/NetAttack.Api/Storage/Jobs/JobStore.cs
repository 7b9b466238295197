using Dapper;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Infrastructure.Telemetry;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Core;

namespace NetAttack.Api.Storage.Jobs;

/// <summary>Finds, lists, cancels and deletes jobs.</summary>
internal sealed class JobStore(DatabasePool database, ServiceSettings settings, JobMetrics metrics)
{
    /// <summary>
    /// Selects the jobs j that meet the condition, for a query that maps each row with <see cref="WithGraph"/>.
    /// </summary>
    public static string Where(string condition) => $"""
        SELECT {StoredJob.Columns}, {StoredGraph.Columns}
        FROM netattack.jobs j JOIN netattack.graphs g ON g.id = j.graph_id WHERE {condition}
        """;

    public static StoredJob WithGraph(StoredJob job, StoredGraph graph) => job with { Graph = graph };

    public async Task<StoredJob> GetAsync(string owner, string id, CancellationToken cancellation) =>
        (await SelectAsync($"j.id = @id AND j.owner {Sql.Is} @owner", new { id = Ids.Parse(id), owner }, cancellation))
        .SingleOrDefault() ?? throw ApiException.NotFound("job_not_found",
            $"There is no job {UserText.Quote(id)}. It may have been deleted; GET /v1/jobs lists yours.");

    public async Task<StoredJob?> FindByKeyAsync(string owner, string key, CancellationToken cancellation) =>
        (await SelectAsync("j.owner = @owner AND j.idempotency_key = @key", new { owner, key }, cancellation))
            .SingleOrDefault();

    public async Task<Page<JobView>> ListAsync(
        string owner, JobStatus? status, string? graphId, string? label, PageRequest page,
        CancellationToken cancellation)
    {
        var values = new DynamicParameters(page);
        values.AddDynamicParams(
            new { owner, label, status = ApiJson.Name(status ?? default), graphId = Ids.Parse(graphId) });
        var jobs = await SelectAsync($"""
            j.owner = @owner AND (j.created_at, j.id) < (@BeforeTime, @BeforeId)
            {(status is null ? "" : "AND j.status = @status")} {(graphId is null ? "" : "AND j.graph_id = @graphId")}
            {(label is null ? "" : "AND j.options ->> 'label' = @label")}
            ORDER BY j.created_at DESC, j.id DESC LIMIT @RowsToRead
            """, values, cancellation);
        return page.ToPage(jobs.Select(View), job => (job.CreatedAt, job.Id));
    }

    public JobView View(StoredJob job) => job.ToView(settings.Retention);

    /// <summary>
    /// Does nothing to a job that has ended. A running job's worker learns of it at its next heartbeat.
    /// </summary>
    public async Task CancelAsync(Guid id)
    {
        await using var connection = await database.OpenConnectionAsync();
        var cancelled = await connection.ExecuteAsync("""
            UPDATE netattack.jobs SET status = 'cancelled', phase = 'cancelled', finished_at = clock_timestamp()
            WHERE id = @id AND status IN ('queued', 'running')
            """, new { id });
        if (cancelled > 0) metrics.Ended("cancelled");
    }

    /// <summary>Takes the graph too, if it came with a job and this was its last.</summary>
    public async Task DeleteAsync(Guid id, Guid graphId)
    {
        await CancelAsync(id);
        await using var connection = await database.OpenConnectionAsync();
        // The statements of one command are one transaction. The lock lines up all who add or delete this graph's jobs.
        await connection.ExecuteAsync("""
            SELECT FROM netattack.graphs WHERE id = @graphId FOR UPDATE;
            WITH gone AS (DELETE FROM netattack.jobs WHERE id = @id RETURNING finished_at)
            UPDATE netattack.graphs SET used_at = greatest(used_at, gone.finished_at) FROM gone WHERE id = @graphId;
            DELETE FROM netattack.graphs
            WHERE id = @graphId AND goes_with_jobs AND NOT EXISTS (SELECT FROM netattack.jobs WHERE graph_id = @graphId)
            """, new { id, graphId }, commandTimeout: Sql.NoTimeout);
    }

    private async Task<IEnumerable<StoredJob>> SelectAsync(
        string condition, object values, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        return await connection.QueryAsync<StoredJob, StoredGraph, StoredJob>(Where(condition), WithGraph, values);
    }
}
