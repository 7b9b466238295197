using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Directed.Structure;

/// <summary>A depth-first search from one root. A node's index is its place in the preorder.</summary>
internal sealed class DepthFirstTree
{
    public const int Unreached = -1;

    public DepthFirstTree(Digraph graph, int root, RunContext run)
    {
        Graph = graph;
        Index = LargeArray.Filled(graph.NodeCount, Unreached);
        Nodes = new int[graph.NodeCount];
        Parent = new int[graph.NodeCount];
        var nextArc = graph.Offsets[..^1];
        Visit(root, Unreached);
        for (var index = 0; index != Unreached;)
        {
            var node = Nodes[index];
            if (nextArc[node] == graph.Offsets[node + 1])
            {
                index = Parent[index];
                continue;
            }
            run.Poll(nextArc[node]);
            var head = graph.Heads[nextArc[node]++];
            if (Index[head] == Unreached) index = Visit(head, index);
        }
    }

    public Digraph Graph { get; }

    /// <summary>The number of nodes reached.</summary>
    public int Count { get; private set; }

    /// <summary>By node.</summary>
    public int[] Index { get; }

    /// <summary>By index.</summary>
    public int[] Nodes { get; }

    /// <summary>By index, the index of the parent.</summary>
    public int[] Parent { get; }

    private int Visit(int node, int parent)
    {
        Index[node] = Count;
        Nodes[Count] = node;
        Parent[Count] = parent;
        return Count++;
    }
}
