using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// An annealing move on the rooted forest that a feedback set leaves. The reinserted node evicts one node from anywhere
/// on each cycle that it closes. That opens far more moves than <see cref="ForestMove"/>, but each costs the depth.
/// </summary>
/// <param name="annealer">Runs on the single edges.</param>
internal struct CycleMove(ReinsertionAnnealer annealer, Multigraph multigraph, double[] price, Rng rng)
    : IReinsertionMove
{
    private const int None = TwoCore.NoParent;
    private const int Removed = -2;

    private readonly Graph graph = multigraph.Singles;
    private readonly int[] parents = new int[price.Length];

    // A node is stamped with the plan's number if a neighbour of the reinserted node lies below it, and its child on
    // the path to that neighbour is noted. It is stamped with the negated number if the plan evicts it.
    private readonly long[] stamps = new long[price.Length];
    private readonly int[] pathChildren = new int[price.Length];
    private readonly List<int> evicted = [];
    private long plan;

    public readonly void Prepare(RunContext run)
    {
        if (plan > 0) return;
        Array.Fill(parents, Removed);
        var forest = new TwoCore(graph, annealer.Removed, run);
        foreach (var node in forest.Peeled) parents[node] = forest.Parent(node);
    }

    public double Plan(int node)
    {
        plan++;
        evicted.Clear();
        var total = 0.0;
        foreach (var other in multigraph.Doubles.Neighbours(node))
        {
            if (parents[other] != Removed) total += Evict(other);
        }
        annealer.Work += multigraph.Doubles.Degree(node);
        var neighbours = graph.Neighbours(node);
        for (int step = 0, at = rng.Next(neighbours.Length); step < neighbours.Length; step++, at++)
        {
            if (at == neighbours.Length) at = 0;
            if (parents[neighbours[at]] != Removed) total += ClimbFrom(neighbours[at]);
        }
        return total - price[node];
    }

    public readonly bool Accepts(double rise) => ReinsertionAnnealer.Metropolis(rise, rng);

    public readonly void Apply(int node)
    {
        foreach (var other in evicted)
        {
            parents[other] = Removed;
            annealer.MarkRemoved(other);
            annealer.Work += graph.Degree(other);
            foreach (var child in graph.Neighbours(other))
            {
                if (parents[child] == other) parents[child] = None;
            }
        }

        // The node becomes the root of every tree that it touches, so the path from each neighbour is reversed.
        parents[node] = None;
        foreach (var other in graph.Neighbours(node))
        {
            if (parents[other] == Removed) continue;
            for (int below = node, at = other; at != None; annealer.Work++)
            {
                var above = parents[at];
                parents[at] = below;
                below = at;
                at = above;
            }
        }
    }

    // Stamps the path to the root. Meeting an earlier path closes a cycle, whose victim's price is returned.
    private readonly double ClimbFrom(int neighbour)
    {
        for (int below = None, at = neighbour; at != None && stamps[at] != -plan; at = parents[at])
        {
            if (stamps[at] == plan) return BreakCycle(at, below);
            stamps[at] = plan;
            pathChildren[at] = below;
            below = at;
            annealer.Work++;
        }
        return 0;
    }

    // Evicts a cheap node of the cycle, at random. The fork is favoured, since it may be on further cycles.
    private readonly double BreakCycle(int fork, int below)
    {
        var victim = (Node: fork, IsOnNewPath: false, Key: price[fork] * (1 + (rng.Next(2) * rng.NextDouble())));
        for (var side = 0; side < 2; side++)
        {
            for (var at = side == 0 ? below : pathChildren[fork]; at != None; at = pathChildren[at])
            {
                annealer.Work += 2;
                if (price[at] >= victim.Key) continue;
                var key = price[at] * (1 + rng.NextDouble());
                if (key < victim.Key) victim = (at, side == 0, key);
            }
        }

        // The nodes above the victim no longer lead down to the neighbour below it.
        var end = victim.Node == fork ? None : fork;
        for (var at = parents[victim.Node]; at != end && stamps[at] == plan; at = parents[at]) stamps[at] = 0;
        if (!victim.IsOnNewPath) pathChildren[fork] = below;
        return Evict(victim.Node);
    }

    private readonly double Evict(int node)
    {
        stamps[node] = -plan;
        evicted.Add(node);
        return price[node];
    }
}
