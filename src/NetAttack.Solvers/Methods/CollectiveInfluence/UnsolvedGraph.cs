using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>
/// The part of the graph that still misses the goal: the components over the limit, or the 2-core. Labelling all
/// components after each step would cost more than the step, so small ones are dropped only when they are asked about.
/// </summary>
internal sealed class UnsolvedGraph
{
    private const int Gone = -1;
    private const int Unreached = -1;

    private readonly NodeProblem problem;
    private readonly RunContext run;
    private readonly TwoCore? core;
    private readonly (int Degree, int Search)[] nodes;

    // The nodes reached since the last removal, and disjoint sets of the searches that reached them. A root's entry is
    // the negated count of its nodes.
    private readonly List<(int Node, int Search)> reached = [];
    private readonly List<int> searches = [];
    private readonly List<int> ring = [];
    private int peeledCount;

    public UnsolvedGraph(NodeProblem problem, RunContext run)
    {
        this.problem = problem;
        this.run = run;
        EdgeEnds = 2 * problem.Graph.EdgeCount;
        nodes = LargeArray.Uninitialized<(int, int)>(problem.Graph.NodeCount);
        for (var node = 0; node < nodes.Length; node++) nodes[node] = (problem.Graph.Degree(node), Unreached);
        core = problem.Decycle ? new TwoCore(problem.Graph, [], run) : null;
        Remove([]);
    }

    public int EdgeEnds { get; private set; }

    /// <summary>
    /// The nodes that left, or lost a neighbour and were no leaf, since this was last cleared. It has repeats.
    /// </summary>
    public List<int> Changed { get; } = [];

    public bool Contains(int node) => nodes[node].Degree != Gone;

    /// <summary>Negative for a node that has left.</summary>
    public int Degree(int node) => nodes[node].Degree;

    /// <summary>
    /// Drops the components of these nodes that are within the limit. Searches from all of them grow together, join
    /// where they meet, and stop once they hold more than the limit. So k of them visit about √(k·N) nodes of a random
    /// graph.
    /// </summary>
    public void DropSmallComponents(IEnumerable<int> starts)
    {
        if (core is not null) return;
        var first = reached.Count;
        foreach (var node in starts)
        {
            if (!Contains(node) || nodes[node].Search != Unreached) continue;
            searches.Add(0);
            Reach(node, searches.Count - 1);
        }
        var next = first;
        while (next < reached.Count)
        {
            ring.Clear();
            for (; next < reached.Count; next++)
            {
                if (IsSmall(reached[next].Search)) ring.Add(reached[next].Node);
            }
            for (var at = 0; at < ring.Count; at++)
            {
                run.Poll(at);
                problem.Graph.PrefetchQueue(CollectionsMarshal.AsSpan(ring), at, nodes);
                Widen(ring[at]);
            }
        }
        foreach (var (node, search) in CollectionsMarshal.AsSpan(reached)[first..])
        {
            if (IsSmall(search)) Leave(node);
        }
    }

    public void Remove(int[] batch)
    {
        foreach (var (node, _) in reached) nodes[node].Search = Unreached;
        reached.Clear();
        searches.Clear();
        for (var at = 0; at < batch.Length; at++)
        {
            problem.Graph.PrefetchQueue(batch, at, nodes);
            Drop(batch[at]);
            core?.Remove(batch[at]);
        }

        if (core is null) return;

        // A hanging tree holds no cycle, and would give its root an influence that cuts none.
        core.Peel();
        foreach (var node in core.Peeled[peeledCount..]) Drop(node);
        peeledCount = core.Peeled.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsSmall(int search) => -searches[Root(search)] <= problem.Limit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reach(int node, int root)
    {
        nodes[node].Search = root;
        searches[root]--;
        reached.Add((node, root));
    }

    private void Widen(int node)
    {
        var search = Root(nodes[node].Search);
        if (!IsSmall(search)) return;
        foreach (var other in problem.Graph.Neighbours(node))
        {
            if (!Contains(other)) continue;
            if (nodes[other].Search == Unreached)
            {
                Reach(other, search);
            }
            else if (Root(nodes[other].Search) is var met && met != search)
            {
                if (searches[met] < searches[search]) (search, met) = (met, search);
                searches[search] += searches[met];
                searches[met] = search;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Root(int search) => DisjointSets.Find(CollectionsMarshal.AsSpan(searches), search);

    private void Drop(int node)
    {
        if (!Contains(node)) return;
        run.Poll(node);
        Leave(node);
        foreach (var other in problem.Graph.Neighbours(node))
        {
            if (!Contains(other)) continue;
            EdgeEnds--;
            if (nodes[other].Degree >= 2) Changed.Add(other);
            nodes[other].Degree--;
        }
    }

    private void Leave(int node)
    {
        EdgeEnds -= nodes[node].Degree;
        nodes[node].Degree = Gone;
        Changed.Add(node);
    }
}
