using Dapper;
using NetAttack.Api.Storage.Database;
using NetAttack.Core.Networks;
using NetAttack.Inputs;
using Npgsql;

namespace NetAttack.Api.Storage.Graphs;

/// <summary>A network that is in memory and not yet stored.</summary>
internal sealed class NewGraph(InputNetwork input)
{
    public Network Network => input.Network;

    public StoredGraph Row { get; } = new(input.Facts);

    /// <summary>Call inside a transaction.</summary>
    /// <param name="goesWithJobs">Whether it is deleted with the last job that uses it.</param>
    public void Insert(NpgsqlConnection connection, string owner, bool goesWithJobs, CancellationToken cancellation)
    {
        ChunkWriter.WriteBlob(
            connection,
            Row.Id,
            blob => blob.WritePart(StoredGraph.NetworkPart, stream => NetworkCodec.WritePacked(Network, stream)),
            cancellation);
        var row = new DynamicParameters(Row);
        row.AddDynamicParams(new { owner, goesWithJobs });
        connection.Execute("""
            INSERT INTO netattack.graphs
                (id, owner, name, nodes, edges, isolated_nodes, protected_nodes, has_costs, names_bytes, origin,
                 goes_with_jobs)
            VALUES
                (@Id, @owner, @Name, @Nodes, @Edges, @IsolatedNodes, @ProtectedNodes, @HasCosts, @NamesBytes, @Origin,
                 @goesWithJobs)
            """, row);
    }
}
