using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>A set of targets, with the connected pairs and the largest component that it leaves.</summary>
internal sealed record PairsSolution(int[] Targets, long Pairs, int Largest)
{
    /// <summary>One component holds most of the pairs that are left.</summary>
    public bool HasGiant => PairsAmong(Largest) > 0.7 * Pairs;

    public static long PairsAmong(long nodes) => (nodes * (nodes - 1)) >> 1;

    /// <summary>The pairs that a component loses with some of its nodes.</summary>
    public static long PairsLost(long size, long leaving) => (leaving * ((2 * size) - leaving - 1)) >> 1;

    public static PairsSolution Of(Graph graph, int[] targets, RunContext run) =>
        Of(targets, IncrementalComponents.Without(graph, targets, run));

    public static PairsSolution Of(int[] targets, IncrementalComponents left)
    {
        var pairs = 0L;
        for (var node = 0; node < left.Graph.NodeCount; node++)
        {
            if (left.IsRoot(node)) pairs += PairsAmong(left.Size(node));
        }
        return new PairsSolution(targets, pairs, left.Largest());
    }

    /// <summary>On a tie the other wins, so that a search can cross a plateau.</summary>
    public PairsSolution OrBetter(PairsSolution other) => other.Pairs <= Pairs ? other : this;
}
