using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>
/// Anneals a feedback vertex set (Qin and Zhou 2014). The forest is kept in an order in which each node has at most one
/// earlier neighbour, its parent. A returning node goes in just after a neighbour, and evicts those that would break
/// that.
/// </summary>
internal sealed class ForestAnnealer(ForestAnnealer.Loops loops, double[] price, Rng rng)
    : Annealer(loops.Singles, price, rng)
{
    private const long Removed = long.MaxValue;
    private const long Spacing = 1L << 31;
    private const int LongestStep = 1 << 12;
    private const int None = -1;

    // One move in this many tries a random neighbour as the parent.
    private const int RandomParent = 4;
    private const int WorkBetweenReorders = 8;

    private readonly long[] ranks = new long[price.Length];
    private readonly int[] parents = new int[price.Length];
    private long reorderAt;
    private int plannedParent;
    private long plannedRank;

    // The reverse of a peeling is such an order. A fresh one has other roots, which opens other moves.
    protected override void BeforeSweep(ReadOnlySpan<int> removed, RunContext run)
    {
        if (Work < reorderAt) return;
        Array.Fill(ranks, Removed);
        var leavesFirst = new TwoCore(Graph, removed, run).Peeled;
        for (var at = leavesFirst.Length - 1; at >= 0; at--)
        {
            run.Poll(at);
            parents[leavesFirst[at]] = Earliest(leavesFirst[at]);
            ranks[leavesFirst[at]] = (leavesFirst.Length - at) * Spacing;
        }
        var visits = 4L * (Graph.EdgeCount + Graph.NodeCount);
        Work += visits;
        reorderAt = Work + (WorkBetweenReorders * visits);
    }

    protected override double Plan(int node)
    {
        // The earliest neighbour is the cheapest parent at unit costs. Others let dear or protected neighbours stay.
        var neighbours = Graph.Neighbours(node);
        plannedParent = Rng.Next(RandomParent) == 0 && neighbours.Length > 0
            ? neighbours[Rng.Next(neighbours.Length)]
            : None;
        if (plannedParent == None || ranks[plannedParent] == Removed) plannedParent = Earliest(node);
        plannedRank = plannedParent == None
            ? Rng.Next(ranks.Length) * Spacing
            : ranks[plannedParent] + 1 + Rng.Next(LongestStep);

        var evicted = 0.0;
        foreach (var other in neighbours)
        {
            if (IsInTheWay(other)) evicted += Price[other];
        }
        foreach (var other in loops.Doubles.Neighbours(node))
        {
            if (ranks[other] != Removed) evicted += Price[other];
        }
        Work += loops.Doubles.Degree(node);
        return evicted;
    }

    protected override void Apply(int node)
    {
        foreach (var other in Graph.Neighbours(node))
        {
            if (IsInTheWay(other)) Evict(other);
        }
        foreach (var other in loops.Doubles.Neighbours(node))
        {
            if (ranks[other] != Removed) Evict(other);
        }
        ranks[node] = plannedRank;
        parents[node] = plannedParent;
        foreach (var other in Graph.Neighbours(node))
        {
            if (ranks[other] != Removed && other != plannedParent) parents[other] = node;
        }
    }

    private bool IsInTheWay(int other) =>
        (ranks[other] != Removed) & (other != plannedParent)
            & ((ranks[other] <= plannedRank) | (parents[other] != None));

    private int Earliest(int node)
    {
        var earliest = None;
        var rank = Removed;
        foreach (var other in Graph.Neighbours(node))
        {
            if (ranks[other] < rank)
            {
                earliest = other;
                rank = ranks[other];
            }
        }
        return earliest;
    }

    private void Evict(int node)
    {
        ranks[node] = Removed;
        MarkRemoved(node);
        Work += Graph.Degree(node);
        foreach (var other in Graph.Neighbours(node))
        {
            if (parents[other] == node) parents[other] = None;
        }
    }

    /// <summary>A multigraph's single edges, and its double ones, each of which is a loop by itself.</summary>
    internal sealed class Loops(Graph graph, RunContext run)
    {
        public Graph Singles { get; } = WithMultiplicity(graph, 1, run);

        public Graph Doubles { get; } = WithMultiplicity(graph, 2, run);

        private static Graph WithMultiplicity(Graph graph, int edges, RunContext run)
        {
            var offsets = new int[graph.NodeCount + 1];
            var adjacency = new List<int>();
            for (var node = 0; node < graph.NodeCount; offsets[++node] = adjacency.Count)
            {
                run.Poll(node);
                var neighbours = graph.Neighbours(node);
                for (int at = 0, count; at < neighbours.Length; at += count)
                {
                    count = at + 1 < neighbours.Length && neighbours[at + 1] == neighbours[at] ? 2 : 1;
                    if (count == edges) adjacency.Add(neighbours[at]);
                }
            }
            return new Graph(offsets, [.. adjacency]);
        }
    }
}
