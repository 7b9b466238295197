using System.Runtime.CompilerServices;
using NetAttack.Core.Graphs;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// Consecutive steps of an order, read backwards as nodes that are added. However they are arranged, the components at
/// their end are the same, so they are a problem of their own. The components that were there before are single, fixed
/// nodes.
/// </summary>
/// <param name="graph">
/// The lists of the nodes to add, in any order. They also name fixed nodes, which have the higher numbers.
/// </param>
/// <param name="largestAtStart">The largest component anywhere, before the first node is added.</param>
internal sealed class Stretch(Graph graph, int[] masses, double[] weights, int largestAtStart)
{
    private const int Absent = int.MinValue;

    // A node's parent, or minus its component's size at a root.
    private readonly int[] links = new int[masses.Length];
    private readonly int[] seenAt = new int[masses.Length];
    private int probes;

    public Graph Graph => graph;

    public int[] Masses => masses;

    public double[] Weights => weights;

    public int[] Order { get; set; } = [.. Enumerable.Range(0, graph.NodeCount)];

    public int Largest { get; private set; }

    /// <summary>In edges visited.</summary>
    public long Work { get; set; }

    /// <summary>Takes out all but the fixed nodes.</summary>
    public void Clear()
    {
        links.AsSpan(0, graph.NodeCount).Fill(Absent);
        for (var node = graph.NodeCount; node < links.Length; node++) links[node] = -masses[node];
        Array.Clear(seenAt);
        Largest = largestAtStart;
        probes = 0;
        Work += links.Length;
    }

    public bool Contains(int node) => links[node] != Absent;

    public int Size(int root) => -links[root];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Root(int node)
    {
        while (links[node] >= 0)
        {
            var parent = links[node];
            if (links[parent] < 0) return parent;
            node = links[node] = links[parent];
        }
        return node;
    }

    /// <summary>The size of the component that an absent node would make.</summary>
    public int Probe(int node)
    {
        var size = masses[node];
        probes++;
        foreach (var other in Visit(node))
        {
            if (!Contains(other)) continue;
            var root = Root(other);
            if (seenAt[root] != probes) size += Size(root);
            seenAt[root] = probes;
        }
        return size;
    }

    /// <summary>Adds a node, and gives the root of its component.</summary>
    /// <param name="marks">If given, a number for each root, which is summed as components merge.</param>
    public int Add(int node, int[]? marks = null)
    {
        var top = node;
        links[node] = -masses[node];
        foreach (var other in Visit(node))
        {
            if (!Contains(other)) continue;
            var root = Root(other);
            if (root == top) continue;
            if (Size(root) > Size(top)) (root, top) = (top, root);
            links[top] += links[root];
            links[root] = top;
            if (marks is not null) marks[top] += marks[root];
        }
        Largest = Math.Max(Largest, Size(top));
        return top;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> Visit(int node)
    {
        const int workPerNode = 3;
        var neighbours = graph.Neighbours(node);
        Work += workPerNode + neighbours.Length;
        return neighbours;
    }
}
