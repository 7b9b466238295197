using NetAttack.Core.Graphs;

namespace NetAttack.Solvers.Directed.Feedback;

/// <summary>
/// A directed graph that reductions can edit. Each neighbour of a node is in one of three sets, since a pair with arcs
/// both ways is a cycle by itself. A node whose surroundings change is queued.
/// </summary>
internal sealed class ReducibleDigraph
{
    private readonly Queue<int> changed = new();
    private readonly bool[] isQueued;

    public ReducibleDigraph(Digraph graph)
    {
        HashSet<int>[] Sets() => [.. Enumerable.Range(0, graph.NodeCount).Select(_ => new HashSet<int>())];
        In = Sets();
        Out = Sets();
        TwoWay = Sets();
        HasSelfLoop = new bool[graph.NodeCount];
        isQueued = new bool[graph.NodeCount];
        for (var tail = 0; tail < graph.NodeCount; tail++)
        {
            foreach (var head in graph.Successors(tail)) AddArc(tail, head);
        }
    }

    public HashSet<int>[] In { get; }

    public HashSet<int>[] Out { get; }

    public HashSet<int>[] TwoWay { get; }

    public bool[] HasSelfLoop { get; }

    public int NodeCount => isQueued.Length;

    public int Degree(int node) => In[node].Count + Out[node].Count + TwoWay[node].Count;

    public bool HasArc(int tail, int head) => Out[tail].Contains(head) || TwoWay[tail].Contains(head);

    public void Queue(int node)
    {
        if (!isQueued[node]) changed.Enqueue(node);
        isQueued[node] = true;
    }

    public bool TryDequeue(out int node)
    {
        if (!changed.TryDequeue(out node)) return false;
        isQueued[node] = false;
        return true;
    }

    public void AddArc(int tail, int head)
    {
        Queue(tail);
        Queue(head);
        if (tail == head)
        {
            HasSelfLoop[tail] = true;
        }
        else if (In[tail].Remove(head))
        {
            Out[head].Remove(tail);
            TwoWay[tail].Add(head);
            TwoWay[head].Add(tail);
        }
        else if (!TwoWay[tail].Contains(head))
        {
            Out[tail].Add(head);
            In[head].Add(tail);
        }
    }

    public void RemoveOneWayArc(int tail, int head)
    {
        Out[tail].Remove(head);
        In[head].Remove(tail);
        Queue(tail);
        Queue(head);
    }

    /// <summary>Removes all of a node's arcs.</summary>
    public void Isolate(int node)
    {
        Detach(node, In[node], Out);
        Detach(node, Out[node], In);
        Detach(node, TwoWay[node], TwoWay);
        HasSelfLoop[node] = false;
    }

    public Digraph ToDigraph(bool withTwoWayArcs)
    {
        var tails = new List<int>();
        var heads = new List<int>();
        for (var node = 0; node < NodeCount; node++)
        {
            heads.AddRange(Out[node]);
            if (withTwoWayArcs) heads.AddRange(TwoWay[node]);
            while (tails.Count < heads.Count) tails.Add(node);
        }
        return Digraph.FromArcs(NodeCount, [.. tails], [.. heads]);
    }

    private void Detach(int node, HashSet<int> neighbours, HashSet<int>[] opposite)
    {
        foreach (var other in neighbours)
        {
            opposite[other].Remove(node);
            Queue(other);
        }
        neighbours.Clear();
    }
}
