using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Graphs;

/// <summary>The 2-core of a graph as nodes are removed: what is left once leaves are peeled, again and again.</summary>
internal sealed class TwoCore
{
    public const int NoParent = -1;

    private const int PrefetchDistance = 12;

    private readonly RunContext run;

    // The exclusive-or of a leaf's neighbours is its one neighbour, so peeling reads no list.
    private readonly (int Degree, int NeighboursXor)[] nodes;
    private readonly int[] peeled;
    private readonly List<int> removed = [];
    private int peeledCount;
    private int detachedCount;

    public TwoCore(Graph graph, ReadOnlySpan<int> without, RunContext run)
    {
        Graph = graph;
        this.run = run;
        nodes = LargeArray.Uninitialized<(int, int)>(graph.NodeCount);
        peeled = LargeArray.Uninitialized<int>(graph.NodeCount + 1);
        run.Team.ForRanges(graph.NodeCount, Describe);
        foreach (var node in without) nodes[node].Degree = -1;
        for (var node = 0; node < graph.NodeCount; node++) PeelIf(nodes[node].Degree is 0 or 1, node);
        for (var at = 0; at < without.Length; at++)
        {
            run.Poll(at);
            Prefetch(without, at);
            Remove(without[at]);
        }
        Peel();
    }

    public Graph Graph { get; }

    public int Count => Graph.NodeCount - peeledCount - removed.Count;

    public ReadOnlySpan<int> Removed => CollectionsMarshal.AsSpan(removed);

    /// <summary>Leaves first: each node comes before its parent.</summary>
    public ReadOnlySpan<int> Peeled => peeled.AsSpan(0, peeledCount);

    public bool Contains(int node) => nodes[node].Degree >= 2;

    /// <summary>Neighbours in the core, for a node of the core.</summary>
    public int Degree(int node) => nodes[node].Degree;

    /// <summary>The neighbour from which a peeled node hangs, or <see cref="NoParent"/> if that was removed.</summary>
    public int Parent(int node) => nodes[node].NeighboursXor | -(nodes[node].Degree == 1 ? 0 : 1);

    public void Prefetch(int node) => nodes.Prefetch(node);

    public void Prefetch(ReadOnlySpan<int> queue, int at) => Graph.PrefetchQueue(queue, at, nodes);

    public int[] Nodes()
    {
        var members = LargeArray.Uninitialized<int>(Count);
        for (int node = 0, count = 0; count < members.Length; node++)
        {
            if (Contains(node)) members[count++] = node;
        }
        return members;
    }

    /// <summary>Removes a node of the core. The core is exact again after <see cref="Peel"/>.</summary>
    public void Remove(int node)
    {
        nodes[node].Degree = 0;
        removed.Add(node);
        foreach (var other in Graph.Neighbours(node)) Detach(node, other);
    }

    /// <param name="mayWait">How many leaves may stay queued. Only a long queue can be prefetched.</param>
    public void Peel(int mayWait = 0)
    {
        for (; detachedCount + mayWait < peeledCount; detachedCount++)
        {
            run.Poll(detachedCount);
            if (detachedCount + PrefetchDistance < peeledCount)
            {
                nodes.Prefetch(nodes[peeled[detachedCount + PrefetchDistance]].NeighboursXor);
            }
            if (Parent(peeled[detachedCount]) is var parent and not NoParent) Detach(peeled[detachedCount], parent);
        }
    }

    private void Describe(int start, int end)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        for (var node = start; node < end; node++)
        {
            var xor = 0;
            foreach (var other in Graph.Neighbours(node)) xor ^= other;
            nodes[node] = (Graph.Degree(node), xor);
        }
    }

    // A degree passes 1 only once, so a node that has already left needs no test.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Detach(int node, int from)
    {
        nodes[from].NeighboursXor ^= node;
        PeelIf(--nodes[from].Degree == 1, from);
    }

    // Written always and kept only if due, since a branch here is unpredictable.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PeelIf(bool isLeaf, int node)
    {
        peeled[peeledCount] = node;
        peeledCount += isLeaf ? 1 : 0;
    }
}
