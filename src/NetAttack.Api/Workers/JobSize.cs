using NetAttack.Api.Storage.Graphs;
using NetAttack.Jobs;
using NetAttack.Solvers.Pipeline;

namespace NetAttack.Api.Workers;

/// <summary>What a job will take, judged before it runs.</summary>
internal static class JobSize
{
    public const double MostSmallSeconds = 5;

    // Circuits reach the solver as each link's cost and weight.
    private const long CircuitCostBytes = 16;

    /// <summary>
    /// Small jobs have a thread of their own. <see cref="SmallLaneGuard"/> deals with a wrong estimate.
    /// </summary>
    public static bool IsSmall(StoredGraph graph, JobOptions options) => Seconds(graph, options) <= MostSmallSeconds;

    public static double Seconds(StoredGraph graph, JobOptions options) =>
        Footprint.Seconds(graph.Nodes, graph.LinkCount(options.IsDirected), options.ToSolveOptions(graph.Nodes));

    public static long MemoryBytes(StoredGraph graph, JobOptions options)
    {
        var links = graph.LinkCount(options.IsDirected);
        var solving = Footprint.MemoryBytes(graph.Nodes, links, options.ToSolveOptions(graph.Nodes));
        var circuits = options.RemovesLinks && graph.Origin.HasCircuits ? CircuitCostBytes * links : 0;
        return solving + graph.NamesBytes + graph.ExtrasBytes + circuits;
    }
}
