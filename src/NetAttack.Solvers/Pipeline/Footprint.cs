using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Pipeline;

/// <summary>What a solve will take, judged before it runs.</summary>
internal static class Footprint
{
    private const long Overhead = 8 << 20;

    /// <summary>An upper estimate of the peak, the graph included.</summary>
    public static long MemoryBytes(long nodes, long edges, SolveOptions options)
    {
        var size = new GraphSize(nodes, edges);
        var spectrum = options.Spectrum ? size.Bytes(perNode: 160, perEdge: 24) : 0;
        var costs = options.Cost == CostModel.Unit ? 0 : 32 * nodes;
        return Overhead + size.Bytes(perNode: 4, perEdge: 8) + costs + Math.Max(Catalogue.Of(options).MemoryBytes(size, options), spectrum);
    }

    public static double Seconds(long nodes, long edges, SolveOptions options)
    {
        var size = new GraphSize(nodes, edges);
        return Catalogue.Of(options).Seconds(size, options) + (options.Spectrum ? 20 * size.BaseSeconds : 0);
    }
}
