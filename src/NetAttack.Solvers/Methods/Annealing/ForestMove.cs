using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>
/// The annealing move for a feedback vertex set of Qin and Zhou (2014). The forest is kept in an order in which each
/// node has at most one earlier neighbour, its parent. The node goes in just after one neighbour, and those that would
/// then break the rule are removed.
/// </summary>
/// <param name="annealer">Runs on the single edges.</param>
internal struct ForestMove(ReinsertionAnnealer annealer, Multigraph multigraph, double[] price, Rng rng)
    : IReinsertionMove
{
    private const long Removed = long.MaxValue;
    private const long Spacing = 1L << 31;
    private const int LongestStep = 1 << 12;
    private const int None = -1;
    private const int RandomParentOdds = 4;

    // The forest is reordered once the sweeps have done this many times the work of a reordering.
    private const int WorkBetweenReorders = 8;

    private readonly Graph graph = multigraph.Singles;
    private readonly Graph doubles = multigraph.Doubles;
    private readonly long[] ranks = new long[price.Length];
    private readonly int[] parents = new int[price.Length];
    private long reorderAt;
    private int plannedParent;
    private long plannedRank;

    // The reverse of a peeling is such an order. A fresh one has other roots, which opens other moves.
    public void Prepare(RunContext run)
    {
        if (annealer.Work < reorderAt) return;
        Array.Fill(ranks, Removed);
        var leavesFirst = new TwoCore(graph, annealer.Removed, run).Peeled;
        for (var at = leavesFirst.Length - 1; at >= 0; at--)
        {
            run.Poll(at);
            parents[leavesFirst[at]] = EarliestNeighbour(leavesFirst[at]);
            ranks[leavesFirst[at]] = (leavesFirst.Length - at) * Spacing;
        }
        var visits = 4L * (graph.EdgeCount + graph.NodeCount);
        annealer.Work += visits;
        reorderAt = annealer.Work + (WorkBetweenReorders * visits);
    }

    public double Plan(int node)
    {
        // The earliest neighbour is the cheapest parent at unit costs. Others let dear or protected neighbours stay.
        var neighbours = graph.Neighbours(node);
        var isRandom = rng.Next(RandomParentOdds) == 0 && neighbours.Length > 0;
        plannedParent = isRandom ? neighbours[rng.Next(neighbours.Length)] : None;
        if (plannedParent == None || ranks[plannedParent] == Removed) plannedParent = EarliestNeighbour(node);
        plannedRank = plannedParent == None
            ? rng.Next(ranks.Length) * Spacing
            : ranks[plannedParent] + 1 + rng.Next(LongestStep);

        var total = 0.0;
        foreach (var other in neighbours)
        {
            if (IsInTheWay(other)) total += price[other];
        }
        foreach (var other in doubles.Neighbours(node))
        {
            if (ranks[other] != Removed) total += price[other];
        }
        annealer.Work += doubles.Degree(node);
        return total - price[node];
    }

    public readonly bool Accepts(double rise) => ReinsertionAnnealer.Metropolis(rise, rng);

    public readonly void Apply(int node)
    {
        foreach (var other in graph.Neighbours(node))
        {
            if (IsInTheWay(other)) Remove(other);
        }
        foreach (var other in doubles.Neighbours(node))
        {
            if (ranks[other] != Removed) Remove(other);
        }
        ranks[node] = plannedRank;
        parents[node] = plannedParent;
        foreach (var other in graph.Neighbours(node))
        {
            if (ranks[other] != Removed && other != plannedParent) parents[other] = node;
        }
    }

    // The operators do not short-circuit, because these branches cannot be predicted.
    private readonly bool IsInTheWay(int other) =>
        (ranks[other] != Removed) & (other != plannedParent)
        & ((ranks[other] <= plannedRank) | (parents[other] != None));

    private readonly int EarliestNeighbour(int node)
    {
        var earliest = None;
        var rank = Removed;
        foreach (var other in graph.Neighbours(node))
        {
            if (ranks[other] >= rank) continue;
            earliest = other;
            rank = ranks[other];
        }
        return earliest;
    }

    private readonly void Remove(int node)
    {
        ranks[node] = Removed;
        annealer.MarkRemoved(node);
        annealer.Work += graph.Degree(node);
        foreach (var other in graph.Neighbours(node))
        {
            if (parents[other] == node) parents[other] = None;
        }
    }
}
