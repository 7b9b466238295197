using NetAttack.Api.Storage.Graphs;
using NetAttack.Jobs;
using NetAttack.Solvers.Pipeline;

namespace NetAttack.Api.Workers;

/// <summary>What a job will take, judged before it runs.</summary>
internal static class JobSize
{
    private const double MostSmallSeconds = 5;

    /// <summary>
    /// Small jobs have a worker of their own. The estimate only has to keep long jobs out of that lane.
    /// </summary>
    public static bool IsSmall(StoredGraph graph, JobOptions options) =>
        Footprint.Seconds(graph.Nodes, graph.Edges, options.ToSolveOptions(graph.Nodes)) <= MostSmallSeconds;

    public static long MemoryBytes(StoredGraph graph, JobOptions options) =>
        Footprint.MemoryBytes(graph.Nodes, graph.Edges, options.ToSolveOptions(graph.Nodes)) + graph.NamesBytes
            + graph.ExtrasBytes;
}
