using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>Collects the nodes and edges for a <see cref="Segment"/>. A thread reuses one for many segments.</summary>
internal sealed class SegmentBuilder
{
    private readonly List<Entry> entries = [];
    private readonly List<int> order = [];
    private int[] edges = [];
    private int edgeCount;

    public Entry this[int index] => entries[index];

    public void Clear()
    {
        entries.Clear();
        edgeCount = 0;
    }

    /// <summary>Where the next node's edges are to be written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> RoomFor(int mostEdges)
    {
        if (edges.Length < edgeCount + mostEdges) Array.Resize(ref edges, 2 * (edgeCount + mostEdges));
        return edges.AsSpan(edgeCount, mostEdges);
    }

    /// <summary>Adds a node whose edges have been written to the span from <see cref="RoomFor"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddNode(int node, int weight, int degree)
    {
        entries.Add(new Entry(node, weight, edgeCount, degree));
        edgeCount += degree;
    }

    public ReadOnlySpan<int> EdgesOf(Entry entry) => edges.AsSpan(entry.FirstEdge, entry.Degree);

    /// <summary>A counting sort of the entries, in which all hubs tie.</summary>
    public ReadOnlySpan<int> ByFallingDegree(out int hubs)
    {
        static int Class(Entry entry) => Math.Max(0, Segment.MostRows + 1 - entry.Degree);

        Span<int> next = stackalloc int[Segment.MostRows + 3];
        foreach (var entry in entries) next[Class(entry) + 1]++;
        hubs = next[1];
        for (var at = 1; at < next.Length; at++) next[at] += next[at - 1];
        CollectionsMarshal.SetCount(order, entries.Count);
        var sorted = CollectionsMarshal.AsSpan(order);
        for (var index = 0; index < entries.Count; index++) sorted[next[Class(entries[index])]++] = index;
        return sorted;
    }

    internal readonly record struct Entry(int Node, int Weight, int FirstEdge, int Degree);
}
