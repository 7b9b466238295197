using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Baselines;

/// <summary>
/// Removes the nodes on the most shortest paths, a batch at a time (Holme, Kim, Yoon and Han 2002). After each batch
/// only the components that it touched are measured again. The order does not depend on the goal, so one instance
/// serves one graph at many limits, and goes only as far as it is asked.
/// </summary>
/// <param name="fraction">The share of the nodes in a batch. Null ranks the intact graph once.</param>
internal sealed class BusiestFirst(Graph graph, double? fraction, long seed)
{
    public const double DefaultFraction = 0.001;

    private readonly LoadRanking ranking = new(graph, graph.NodeCount, fraction, seed);

    /// <summary>Whether any load was estimated from a sample of sources.</summary>
    public bool Sampled => ranking.Sampled;

    public int[] Draft(NodeProblem problem, RunContext run)
    {
        while (!problem.IsSolvedBy(IncrementalComponents.Without(graph, ranking.Order, run)))
        {
            run.Report(ranking.Progress);
            Measure(run);
            var batch = ranking.TakeBatch(node => !problem.IsProtected(node), graph.Degree);
            if (batch.IsEmpty) break;
            foreach (var node in batch)
            {
                foreach (var other in graph.Neighbours(node)) ranking.IsOutdated[other] = true;
            }
        }
        return Refill.ShortestPrefix(problem, ranking.Order, run);
    }

    private void Measure(RunContext run)
    {
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (ranking.IsOutdated[node]) ranking.Loads[node] = null;
        }
        foreach (var (piece, nodes, sources) in ranking.OutdatedPieces(graph, [.. ranking.Order], run))
        {
            var measured = PathLoads.OfNodes(piece, sources, run);
            for (var at = 0; at < nodes.Length; at++) ranking.Loads[nodes[at]] = measured[at];
        }
    }
}
