using System.Runtime.InteropServices;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Graphs;

/// <summary>The 2-core of a graph as nodes are removed: what is left once leaves are peeled, again and again.</summary>
internal sealed class TwoCore
{
    private readonly RunContext run;
    private readonly int[] degrees;
    private readonly int[] peeled;
    private readonly List<int> removed = [];
    private int peeledCount;
    private int detachedCount;

    public TwoCore(Graph graph, ReadOnlySpan<int> without, RunContext run)
    {
        Graph = graph;
        this.run = run;
        degrees = LargeArray.Uninitialized<int>(graph.NodeCount);
        peeled = LargeArray.Uninitialized<int>(graph.NodeCount);
        for (var node = 0; node < graph.NodeCount; node++) degrees[node] = graph.Degree(node);
        foreach (var node in without) degrees[node] = -1;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (degrees[node] is 0 or 1) peeled[peeledCount++] = node;
        }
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

    /// <summary>Leaves first: each node has at most one neighbour later in this list or still in the core.</summary>
    public ReadOnlySpan<int> Peeled => peeled.AsSpan(0, peeledCount);

    /// <summary>Leaves that <see cref="Peel"/> has yet to take off their neighbours.</summary>
    public int Waiting => peeledCount - detachedCount;

    public bool Contains(int node) => degrees[node] >= 2;

    /// <summary>Neighbours in the core, for a node of the core.</summary>
    public int Degree(int node) => degrees[node];

    public void Prefetch(ReadOnlySpan<int> queue, int at) => Graph.PrefetchQueue(queue, at, degrees);

    public int[] Nodes()
    {
        var nodes = LargeArray.Uninitialized<int>(Count);
        for (int node = 0, count = 0; count < nodes.Length; node++)
        {
            if (Contains(node)) nodes[count++] = node;
        }
        return nodes;
    }

    /// <summary>Removes a node of the core. The core is exact again after <see cref="Peel"/>.</summary>
    public void Remove(int node)
    {
        degrees[node] = 0;
        removed.Add(node);
        Detach(node);
    }

    public void Peel()
    {
        for (; detachedCount < peeledCount; detachedCount++)
        {
            run.Poll(detachedCount);
            Prefetch(Peeled, detachedCount);
            Detach(peeled[detachedCount]);
        }
    }

    // A degree passes 1 only once, so a node that has left needs no test.
    private void Detach(int node)
    {
        foreach (var other in Graph.Neighbours(node))
        {
            if (--degrees[other] == 1) peeled[peeledCount++] = other;
        }
    }
}
