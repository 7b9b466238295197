using System.Runtime.InteropServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Baselines;

/// <summary>
/// Removes the nodes on the most shortest paths, a batch at a time (Holme, Kim, Yoon and Han 2002). After each batch only
/// the components that it touched are measured again. The order does not depend on the goal, so one instance serves one
/// graph at many limits, and goes only as far as it is asked.
/// </summary>
/// <param name="fraction">The share of the nodes in a batch. Null ranks the intact graph once.</param>
internal sealed class BusiestFirst(Graph graph, double? fraction, long seed)
{
    private readonly int batch = fraction is { } share ? Math.Max(1, (int)(share * graph.NodeCount)) : graph.NodeCount;
    private readonly Rng rng = new(seed);
    private readonly List<int> order = [];

    // Null for a node that is gone or alone.
    private readonly double?[] loads = new double?[graph.NodeCount];
    private readonly bool[] isOutdated = LargeArray.Filled(graph.NodeCount, true);

    /// <summary>Whether any load was estimated from a sample of sources.</summary>
    public bool Sampled { get; private set; }

    public int[] Draft(Problem problem, RunContext run)
    {
        while (!problem.IsSolvedBy(Remainder.Without(graph, CollectionsMarshal.AsSpan(order), run)))
        {
            // Nobody knows how long the attack will be, so the bar slows as it goes.
            run.Report(order.Count / (order.Count + (0.1 * graph.NodeCount)));
            Measure(run);
            if (!RemoveBatch(problem)) break;
        }
        return Refill.ShortestPrefix(problem, CollectionsMarshal.AsSpan(order), run);
    }

    private void Measure(RunContext run)
    {
        var pieces = graph.Split([.. order], members => members.Exists(node => isOutdated[node]), run).ToArray();
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (isOutdated[node]) (loads[node], isOutdated[node]) = (null, false);
        }

        var sample = new SourceSample(pieces.Select(piece => piece.Graph), rounds: graph.NodeCount / (2.0 * batch));
        foreach (var (piece, nodes) in pieces)
        {
            var sources = sample.Draw(piece, rng);
            Sampled |= sources.Length < nodes.Length;
            var measured = PathLoads.OfNodes(piece, sources, run);
            for (var at = 0; at < nodes.Length; at++) loads[nodes[at]] = measured[at];
        }
    }

    private bool RemoveBatch(Problem problem)
    {
        var (salt, leaders) = ((ulong)rng.NextBits(), new PriorityQueue<int, (double Load, int Degree, ulong Lot)>());
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (loads[node] is not { } load || problem.IsProtected(node)) continue;
            var rank = (load, graph.Degree(node), Rng.Mix(salt + (ulong)node));
            if (leaders.Count < batch) leaders.Enqueue(node, rank);
            else leaders.EnqueueDequeue(node, rank);
        }

        foreach (var (node, _) in leaders.UnorderedItems.OrderByDescending(leader => leader.Priority))
        {
            order.Add(node);
            loads[node] = null;
            foreach (var other in graph.Neighbours(node)) isOutdated[other] = true;
        }
        return leaders.Count > 0;
    }
}
