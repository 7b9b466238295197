using Dapper;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Jobs;

namespace NetAttack.Api.Workers;

/// <summary>Deletes jobs and graphs once their `expiresAt` has passed.</summary>
internal sealed class RetentionSweeper(
    TimeSpan retention, DatabasePool database, JobStore jobs, ILogger<RetentionSweeper> logger)
    : PeriodicService(TimeSpan.FromSeconds(Math.Clamp(retention.TotalSeconds / 100, 1, 60)), logger)
{
    private const string ExpiredGraph = """
        greatest(g.created_at, g.used_at) < now() - @retention
        AND NOT EXISTS (SELECT FROM netattack.jobs WHERE graph_id = g.id)
        """;

    protected override async Task RunOnceAsync(CancellationToken stopping)
    {
        // Closed between statements, so that it holds no connection while a deletion takes one.
        await using var connection = database.CreateConnection();
        var expiredJobs = await connection.QueryAsync<(Guid Id, Guid GraphId)>(
            "SELECT id, graph_id FROM netattack.jobs WHERE finished_at < now() - @retention", new { retention });
        foreach (var (id, graphId) in expiredJobs.TakeWhile(_ => !stopping.IsCancellationRequested))
            await jobs.DeleteAsync(id, graphId);

        var expiredGraphs = await connection.QueryAsync<Guid>(
            $"SELECT id FROM netattack.graphs g WHERE {ExpiredGraph}", new { retention });
        foreach (var id in expiredGraphs.TakeWhile(_ => !stopping.IsCancellationRequested))
        {
            // Checked again under the lock, since a new job may have taken the graph.
            await connection.ExecuteAsync($"""
                SELECT FROM netattack.graphs WHERE id = @id FOR UPDATE;
                DELETE FROM netattack.graphs g WHERE id = @id AND {ExpiredGraph}
                """, new { id, retention }, commandTimeout: Sql.NoTimeout);
        }
    }
}
