using System.Runtime.InteropServices;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>The nodes and edges of a segment as plain lists, on their way into it. Reused from segment to segment.</summary>
internal sealed class SegmentDraft
{
    private readonly List<Entry> entries = [];
    private readonly List<int> edges = [];
    private readonly List<int> order = [];
    private int firstEdge;

    public Entry this[int index] => entries[index];

    public void Clear()
    {
        entries.Clear();
        edges.Clear();
        firstEdge = 0;
    }

    public void AddEdge(int edge) => edges.Add(edge);

    /// <summary>Adds a node with the edges added since the last one.</summary>
    public void AddNode(int node, int weight)
    {
        entries.Add(new Entry(node, weight, firstEdge, edges.Count - firstEdge));
        firstEdge = edges.Count;
    }

    public ReadOnlySpan<int> EdgesOf(Entry entry) => CollectionsMarshal.AsSpan(edges).Slice(entry.FirstEdge, entry.Degree);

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
