using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Inputs;
using NetAttack.Jobs;

namespace NetAttack.Results;

/// <summary>
/// Which piece each node ends in is most of a result's bytes, and is seldom read. Where the graph and the targets give
/// it within a moment, it is left out, and found when it is asked for.
/// </summary>
internal static class LatePieces
{
    private const int MostNodesAndEdges = 1 << 20;

    public static bool Suit(NetworkFacts graph, JobOptions options) =>
        options is { RemovesLinks: false, IsDirected: false } && graph.Nodes + graph.Edges <= MostNodesAndEdges;

    /// <summary>What <see cref="FindAsync"/> allocates.</summary>
    public static long WorkingBytes(NetworkFacts graph) => 28L * graph.Nodes;

    /// <summary>Gives a result that has the columns that describe the pieces, and no others.</summary>
    public static async Task<JobResult> FindAsync(JobResult result, Graph graph)
    {
        var targets = await result.ReadAsync(ResultLayout.Target, 0, result.TargetCount);
        var columns = new MemoryColumns();
        await Blocking.RunAsync(() => ResultLayout.WritePieces(columns, Components.Label(graph, targets)));
        if (result.HasSupply)
        {
            var shares = await result.ReadAsync(ResultLayout.UnservedShare, 0, result.NodeCount);
            columns.WriteColumn(ResultLayout.UnservedShare, shares);
        }
        return new JobResult(result.Options, result.Summary, result.Graph, columns);
    }
}
