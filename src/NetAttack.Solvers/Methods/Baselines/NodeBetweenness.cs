using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;

namespace NetAttack.Solvers.Methods.Baselines;

/// <summary>The attack by the betweenness of nodes.</summary>
internal sealed class NodeBetweenness(Graph graph, double? fraction, long seed)
    : BetweennessAttack(graph.NodeCount, graph.NodeCount, fraction, seed)
{
    protected override int DegreeOf(int element) => graph.Degree(element);

    protected override void MarkOutdated(int element)
    {
        foreach (var other in graph.Neighbours(element)) IsOutdated[other] = true;
    }

    protected override void Measure(RunContext run)
    {
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (IsOutdated[node]) Loads[node] = null;
        }
        foreach (var (piece, nodes, sources) in OutdatedPieces(graph, [.. Order], run))
        {
            var measured = PathLoads.OfNodes(piece, sources, run);
            for (var at = 0; at < nodes.Length; at++) Loads[nodes[at]] = measured[at];
        }
    }
}
