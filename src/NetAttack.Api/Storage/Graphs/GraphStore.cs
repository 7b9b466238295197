using Dapper;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Storage.Database;
using NetAttack.Core;
using Npgsql;

namespace NetAttack.Api.Storage.Graphs;

/// <summary>Adds, finds, lists and deletes graphs.</summary>
internal sealed class GraphStore(DatabasePool database, DiskReserve reserve, ServiceSettings settings)
{
    public static ApiException NotFound(string id) => ApiException.NotFound("graph_not_found",
        $"There is no graph {UserText.Quote(id)}. It may have been deleted; GET /v1/graphs lists yours.");

    /// <summary>Blocks for as long as the graph takes to write.</summary>
    public Guid Add(string owner, NewGraph graph, CancellationToken cancellation)
    {
        reserve.RequireInPlace();
        using var connection = database.OpenConnection();
        using var transaction = connection.BeginTransaction();
        graph.Insert(connection, owner, goesWithJobs: false, cancellation);
        transaction.Commit();
        return graph.Row.Id;
    }

    public async Task<StoredGraph> GetAsync(string owner, string id, CancellationToken cancellation) =>
        (await SelectAsync("g.id = @id", new { owner, id = Ids.Parse(id) }, cancellation)).SingleOrDefault()
            ?? throw NotFound(id);

    public async Task<Page<GraphView>> ListAsync(string owner, PageRequest page, CancellationToken cancellation)
    {
        var graphs = await SelectAsync(
            "(g.created_at, g.id) < (@BeforeTime, @BeforeId) ORDER BY g.created_at DESC, g.id DESC LIMIT @RowsToRead",
            new { owner, page.BeforeTime, page.BeforeId, page.RowsToRead }, cancellation);
        return page.ToPage(graphs.Select(View), graph => (graph.CreatedAt, graph.Id));
    }

    public GraphView View(StoredGraph graph) => graph.ToView(settings.Retention);

    public async Task DeleteAsync(Guid id)
    {
        await using var connection = await database.OpenConnectionAsync();
        try
        {
            await connection.ExecuteAsync(
                "DELETE FROM netattack.graphs WHERE id = @id", new { id }, commandTimeout: Sql.NoTimeout);
        }
        catch (PostgresException refusal) when (refusal.SqlState == PostgresErrorCodes.ForeignKeyViolation)
        {
            throw ApiException.Conflict("graph_in_use",
                $"Jobs refer to this graph. Delete them first; GET /v1/jobs?graphId={id} lists them.");
        }
    }

    private async Task<IEnumerable<StoredGraph>> SelectAsync(
        string condition, object values, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        return await connection.QueryAsync<StoredGraph>(
            $"SELECT {StoredGraph.Columns} FROM netattack.graphs g WHERE g.owner = @owner AND {condition}", values);
    }
}
