using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// A bound by flow and a fractional knapsack. Each node sends one unit along shortest paths to a core of nodes that
/// stay. A node is cut off only if its whole unit is stopped, so a set cuts off no more nodes than the load it carries.
/// </summary>
internal sealed class FlowBound(NodeProblem problem)
{
    // The load that is needed is lowered by this share, so that rounding never rules a set out.
    private const double Slack = 1e-6;
    private const int CoreLevel = 1;

    private readonly Graph graph = problem.Graph;

    // The levels of a breadth-first search from the core, and 0 for a node that it did not reach.
    private readonly int[] levels = LargeArray.Zeroed<int>(problem.Graph.NodeCount);
    private readonly double[] loads = LargeArray.Uninitialized<double>(problem.Graph.NodeCount);
    private readonly List<int> reached = [];
    private long visits;

    /// <summary>The nodes of which a set needs one to leave the root within the limit, the likeliest first.</summary>
    /// <param name="links">Knows which nodes are absent.</param>
    /// <param name="stays">Whether a node can no longer be removed.</param>
    public int[] Candidates(int root, int limit, double money, LowLinks links, Func<int, bool> stays, WorkBudget work)
    {
        if (!stays(root)) return [root];
        visits = 0;
        foreach (var node in reached) levels[node] = 0;
        reached.Clear();
        Reach(root, CoreLevel);
        for (var at = 0; at < reached.Count; at++) Expand(reached[at], CoreLevel, links, stays);
        var candidates = reached.Count > limit ? [] : ByYield(RouteLoads(limit, links), money, stays);
        work.Spend(visits);
        return candidates;
    }

    // Returns the load that a set must carry. Any connected part over the limit proves that, and a far larger one
    // would only add candidates.
    private double RouteLoads(int limit, LowLinks links)
    {
        for (var at = 0; at < reached.Count && reached.Count <= 2L * limit; at++)
        {
            Expand(reached[at], levels[reached[at]] + 1, links, null);
        }
        for (var at = reached.Count - 1; levels[reached[at]] > CoreLevel + 1; at--)
        {
            var node = reached[at];
            var nearer = levels[node] - 1;
            var paths = 0;
            visits += 1 + graph.Degree(node);
            foreach (var other in graph.Neighbours(node)) paths += levels[other] == nearer ? 1 : 0;
            var share = loads[node] / paths;
            foreach (var other in graph.Neighbours(node)) loads[other] += levels[other] == nearer ? share : 0;
        }
        return (reached.Count - limit) * (1 - Slack);
    }

    private void Reach(int node, int level)
    {
        levels[node] = level;
        loads[node] = 1;
        reached.Add(node);
    }

    private void Expand(int node, int level, LowLinks links, Func<int, bool>? admits)
    {
        visits += 1 + graph.Degree(node);
        foreach (var other in graph.Neighbours(node))
        {
            if (levels[other] == 0 && !links.IsAbsent(other) && (admits is null || admits(other))) Reach(other, level);
        }
    }

    // A node's yield is the load that all the money would buy at its rate. Nodes are candidates, the best yield first,
    // until those after them could not carry the needed load even if they were sold in fractions.
    private int[] ByYield(double need, double money, Func<int, bool> stays)
    {
        double Share(int node) => problem.Cost(node) / money;
        var ranked = new List<(double Yield, int Node)>();
        var bestUnranked = 0.0;
        foreach (var node in reached)
        {
            var yield = loads[node] / Share(node);
            if (yield <= bestUnranked || stays(node)) continue;
            if (yield >= need) ranked.Add((yield, node));
            else bestUnranked = yield;
        }
        ranked.Sort((first, second) => second.CompareTo(first));
        visits += reached.Count + (10L * ranked.Count);

        // The knapsack holds the nodes from count to end, which take this share of the money and carry this load.
        var count = 0;
        var share = 0.0;
        var load = 0.0;
        for (var end = 0; count < ranked.Count; count++)
        {
            for (; end < ranked.Count && (end == count || share + Share(ranked[end].Node) <= 1); end++)
            {
                share += Share(ranked[end].Node);
                load += loads[ranked[end].Node];
            }
            var nextYield = end < ranked.Count ? ranked[end].Yield : bestUnranked;
            if (load + (Math.Max(0, 1 - share) * nextYield) < need) break;
            share -= Share(ranked[count].Node);
            load -= loads[ranked[count].Node];
        }
        return [.. ranked.Take(count).Select(candidate => candidate.Node)];
    }
}
