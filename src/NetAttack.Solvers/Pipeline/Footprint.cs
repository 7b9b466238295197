using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Pipeline;

/// <summary>What a solve will take, judged before it runs.</summary>
internal static class Footprint
{
    private const long Overhead = 8 << 20;

    /// <summary>An upper estimate of the peak, the graph included.</summary>
    /// <param name="edges">In a directed job, the arcs.</param>
    public static long MemoryBytes(long nodes, long edges, SolveOptions options)
    {
        var size = new GraphSize(nodes, edges);
        var algorithm = Catalogue.Of(options);
        var ofLinks = options.Remove == Removal.Links;
        var items = ofLinks ? nodes + edges : nodes;
        long[] phases =
        [
            algorithm.MemoryBytes(size, options),
            options.Directed ? size.Bytes(perNode: 200, perEdge: ofLinks ? 120 : 60) : 0,
            options.Spectrum ? size.Bytes(perNode: 160, perEdge: 24) : 0,
            options.Efficiency ? size.Bytes(perNode: 48 + (GlobalEfficiency.MostLanes * 56), perEdge: 8) : 0,
            options.Runs is { } runs ? (RandomRuns.MostLanes * 60 * items) + (4L * RandomRuns.MostSteps * runs) : 0,
        ];
        var costs = options.Cost == CostModel.Unit ? 0 : 32 * items;

        // The arcs both ways, and each element's price.
        if (options.Directed) costs += size.Bytes(perNode: 16, perEdge: 16);

        // Links need their index, and a copy of the graph without them.
        return Overhead + size.Bytes(perNode: 4, perEdge: ofLinks ? 24 : 8) + costs + phases.Max();
    }

    public static double Seconds(long nodes, long edges, SolveOptions options)
    {
        var size = new GraphSize(nodes, edges);
        var curves = (options.Spectrum ? 20 : 0) + (options.Efficiency ? 200 : 0) + ((options.Runs ?? 0) / 5.0);
        return Catalogue.Of(options).Seconds(size, options) + (curves * size.BaseSeconds);
    }
}
