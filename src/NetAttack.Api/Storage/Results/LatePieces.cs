using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Requests;

namespace NetAttack.Api.Storage.Results;

/// <summary>
/// Which piece each node ends in is most of a result's bytes, and is seldom read. Where the graph and the targets give
/// it within a moment, it is left out, and found when it is asked for.
/// </summary>
internal static class LatePieces
{
    private const int MostNodesAndEdges = 1 << 20;

    public static bool Suit(StoredGraph graph, JobOptions options) =>
        !options.RemovesLinks && graph.Nodes + graph.Edges <= MostNodesAndEdges;

    /// <summary>What <see cref="FindAsync"/> allocates.</summary>
    public static long WorkingBytes(StoredGraph graph) => 24L * graph.Nodes;

    /// <summary>Gives a result that has the columns of pieces, and no others.</summary>
    public static async Task<StoredResult> FindAsync(StoredResult result, Graph graph)
    {
        var targets = await result.ReadAsync(ResultLayout.Target, 0, result.TargetCount);
        var columns = new MemoryColumns();
        await Blocking.RunAsync(() => ResultLayout.WritePieces(columns, Components.Label(graph, targets)));
        return new StoredResult(result.Options, result.Summary, result.Graph, columns);
    }
}
