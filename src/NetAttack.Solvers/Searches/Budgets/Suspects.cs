using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// The bound of the exact search. Each node sends one unit along shortest paths to a core of nodes that stay. A node is
/// parted from the core only if all of its unit is stopped, so a set parts no more nodes than the load that it carries.
/// </summary>
internal sealed class Suspects(NodeProblem problem)
{
    // Rounding must never rule a set out.
    private const double Slack = 1e-6;
    private const int Core = 1;

    private readonly Graph graph = problem.Graph;

    // 0 for a node that was not reached.
    private readonly int[] levels = LargeArray.Zeroed<int>(problem.Graph.NodeCount);
    private readonly double[] loads = LargeArray.Uninitialized<double>(problem.Graph.NodeCount);
    private readonly List<int> reached = [];

    /// <summary>Edge visits of the last call.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// Nodes of which a set must hold one, if it is to leave the root within the limit. The likeliest come first.
    /// </summary>
    /// <param name="links">Knows which nodes are absent.</param>
    /// <param name="stays">Whether a node can no longer be removed.</param>
    public int[] Of(int root, int limit, double money, LowLinks links, Func<int, bool> stays)
    {
        Work = 0;
        if (!stays(root)) return [root];
        foreach (var node in reached) levels[node] = 0;
        reached.Clear();
        Reach(root, Core);
        for (var at = 0; at < reached.Count; at++) Spread(reached[at], Core, links, stays);
        if (reached.Count > limit) return [];

        // Any connected part over the limit will do, and one far larger than it only adds suspects.
        for (var at = 0; at < reached.Count && reached.Count <= 2L * limit; at++)
        {
            Spread(reached[at], levels[reached[at]] + 1, links, null);
        }
        for (var at = reached.Count - 1; levels[reached[at]] > Core + 1; at--) PassOn(reached[at]);
        return Carrying((reached.Count - limit) * (1 - Slack), money, stays);
    }

    private void Reach(int node, int level)
    {
        levels[node] = level;
        loads[node] = 1;
        reached.Add(node);
    }

    private void Spread(int node, int level, LowLinks links, Func<int, bool>? admits)
    {
        Work += 1 + graph.Degree(node);
        foreach (var other in graph.Neighbours(node))
        {
            if (levels[other] == 0 && !links.IsAbsent(other) && (admits is null || admits(other))) Reach(other, level);
        }
    }

    private void PassOn(int node)
    {
        var nearer = levels[node] - 1;
        var ways = 0;
        Work += 1 + graph.Degree(node);
        foreach (var other in graph.Neighbours(node)) ways += levels[other] == nearer ? 1 : 0;
        var share = loads[node] / ways;
        foreach (var other in graph.Neighbours(node)) loads[other] += levels[other] == nearer ? share : 0;
    }

    // Yield is the load that all the money would buy at a node's rate. Nodes are suspects, the best yield first, until
    // those after them could not carry the need even if they were sold in fractions.
    private int[] Carrying(double need, double money, Func<int, bool> stays)
    {
        var rich = new List<(double Yield, int Node)>();
        var bestOfRest = 0.0;
        double Share(int node) => problem.Cost(node) / money;
        foreach (var node in reached)
        {
            var yield = loads[node] / Share(node);
            if (yield <= bestOfRest || stays(node)) continue;
            if (yield >= need) rich.Add((yield, node));
            else bestOfRest = yield;
        }
        rich.Sort((first, second) => second.CompareTo(first));
        Work += reached.Count + (10L * rich.Count);

        var count = 0;
        var end = 0;
        var share = 0.0;
        var load = 0.0;
        for (; count < rich.Count; count++)
        {
            for (; end < rich.Count && (end == count || share + Share(rich[end].Node) <= 1); end++)
            {
                share += Share(rich[end].Node);
                load += loads[rich[end].Node];
            }
            if (load + (Math.Max(0, 1 - share) * (end < rich.Count ? rich[end].Yield : bestOfRest)) < need) break;
            share -= Share(rich[count].Node);
            load -= loads[rich[count].Node];
        }
        return [.. rich.Take(count).Select(suspect => suspect.Node)];
    }
}
