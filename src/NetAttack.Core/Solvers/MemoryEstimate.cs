using NetAttack.Core.Solvers.CollectiveInfluence;

namespace NetAttack.Core.Solvers;

/// <summary>An upper estimate of a solve's peak memory, the graph included. The factors come from measured peaks.</summary>
internal static class MemoryEstimate
{
    private const long Overhead = 8 << 20;

    public static long ForSolve(long nodes, long edges, SolveOptions options)
    {
        var (perNode, perEdge) = options.Algorithm switch
        {
            Algorithm.Bpd => (40, 26),
            Algorithm.Ci => (options.Objective == Objective.Decycle ? 100 : 64, 16),
            Algorithm.Portfolio => (400, 280),
            _ => (64, 0),
        };
        var solving = (perNode * nodes) + (perEdge * edges);
        if (options.Algorithm == Algorithm.Ci) solving += 256 * Math.Min(nodes, ShellSums.MostNodesForManyBalls);
        var spectrum = options.Spectrum ? (160 * nodes) + (24 * edges) : 0;
        var costs = options.Cost == CostModel.Unit ? 0 : 32 * nodes;
        return Overhead + (4 * nodes) + (8 * edges) + costs + Math.Max(solving, spectrum);
    }
}
