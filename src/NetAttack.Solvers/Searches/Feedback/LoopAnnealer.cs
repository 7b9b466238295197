using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// Anneals a feedback set on the forest itself. A returning node evicts one node from each loop that it closes,
/// anywhere on the loop. That opens far more moves than <see cref="ForestAnnealer"/> has, but each costs the depth of
/// the forest.
/// </summary>
internal sealed class LoopAnnealer(ForestAnnealer.Loops loops, double[] price, Rng rng)
    : Annealer(loops.Singles, price, rng)
{
    private const int None = TwoCore.NoParent;
    private const int Removed = -2;
    private const int Unclaimed = 0;

    private readonly int[] parents = new int[price.Length];

    // In the current plan, a node is claimed if a neighbour of the returning node lies below it, and its trail leads
    // down to that.
    private readonly long[] claims = new long[price.Length];
    private readonly int[] trails = new int[price.Length];
    private readonly List<int> evicted = [];
    private long plan;

    private long Doomed => -plan;

    protected override void BeforeSweep(ReadOnlySpan<int> removed, RunContext run)
    {
        if (plan > 0) return;
        Array.Fill(parents, Removed);
        var forest = new TwoCore(Graph, removed, run);
        foreach (var node in forest.Peeled) parents[node] = forest.Parent(node);
    }

    protected override double Plan(int node)
    {
        plan++;
        evicted.Clear();
        var total = 0.0;
        foreach (var other in loops.Doubles.Neighbours(node))
        {
            if (parents[other] != Removed) total += Doom(other);
        }
        Work += loops.Doubles.Degree(node);
        var neighbours = Graph.Neighbours(node);
        for (int step = 0, at = Rng.Next(neighbours.Length); step < neighbours.Length; step++, at++)
        {
            if (at == neighbours.Length) at = 0;
            if (parents[neighbours[at]] != Removed) total += Claim(neighbours[at]);
        }
        return total;
    }

    protected override void Apply(int node)
    {
        foreach (var other in evicted)
        {
            parents[other] = Removed;
            MarkRemoved(other);
            Work += Graph.Degree(other);
            foreach (var child in Graph.Neighbours(other))
            {
                if (parents[child] == other) parents[child] = None;
            }
        }

        // The node becomes the root of every tree that it touches.
        parents[node] = None;
        foreach (var other in Graph.Neighbours(node))
        {
            if (parents[other] == Removed) continue;
            for (int below = node, at = other; at != None; Work++) (parents[at], below, at) = (below, at, parents[at]);
        }
    }

    // Climbs from a neighbour to its root. To meet a claim is to close a loop. Gives the price of what must go.
    private double Claim(int neighbour)
    {
        for (int below = None, at = neighbour; at != None
            && claims[at] != Doomed; (below, at) = (at, parents[at]), Work++)
        {
            if (claims[at] == plan) return Open(at, below);
            claims[at] = plan;
            trails[at] = below;
        }
        return 0;
    }

    // What lies above the victim no longer leads down to the neighbour below it.
    private double Open(int fork, int below)
    {
        var (victim, isOwn) = Victim(fork, below);
        var end = victim == fork ? None : fork;
        for (var above = parents[victim]; above != end && claims[above] == plan; above = parents[above])
        {
            claims[above] = Unclaimed;
        }
        if (!isOwn) trails[fork] = below;
        return Doom(victim);
    }

    // A cheap node of the loop, at random. The fork is favoured, since it may be on further loops.
    private (int Node, bool IsOwn) Victim(int fork, int below)
    {
        var victim = fork;
        var isOwn = false;
        var least = Price[fork] * (1 + (Rng.Next(2) * Rng.NextDouble()));
        for (var side = 0; side < 2; side++)
        {
            for (var at = side == 0 ? below : trails[fork]; at != None; at = trails[at], Work += 2)
            {
                if (Price[at] >= least) continue;
                var key = Price[at] * (1 + Rng.NextDouble());
                if (key < least)
                {
                    victim = at;
                    isOwn = side == 0;
                    least = key;
                }
            }
        }
        return (victim, isOwn);
    }

    private double Doom(int node)
    {
        claims[node] = Doomed;
        evicted.Add(node);
        return Price[node];
    }
}
