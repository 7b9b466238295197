using System.Runtime.CompilerServices;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Graphs;

/// <summary>A directed graph on the nodes 0 to N−1, as lists of successors laid end to end.</summary>
/// <remarks>
/// An arc's number is its place in <see cref="Heads"/>, so arcs are numbered by tail and then by head. Self-loops are
/// kept apart from the arcs. A link is an arc or a self-loop, and the self-loops are numbered after the arcs.
/// </remarks>
/// <param name="offsets">Where each node's list starts, and after them where the last one ends.</param>
/// <param name="heads">The lists. Each ascends, without repeats or the node itself.</param>
/// <param name="selfLoops">The nodes that have a self-loop, ascending.</param>
internal sealed class Digraph(int[] offsets, int[] heads, int[] selfLoops)
{
    private Digraph? reversed;

    public int[] Offsets { get; } = offsets;

    /// <summary>Each arc's head. Entries past the last offset are unused.</summary>
    public int[] Heads { get; } = heads;

    public int[] SelfLoops { get; } = selfLoops;

    public int NodeCount => Offsets.Length - 1;

    public int ArcCount => Offsets[^1];

    public int LinkCount => ArcCount + SelfLoops.Length;

    /// <summary>The work of one pass over the nodes and both ends of each arc.</summary>
    public long Size => NodeCount + (2L * ArcCount);

    /// <summary>The graph with every arc turned round, which is built on first use.</summary>
    public Digraph Reversed => reversed ??= Transpose();

    /// <summary>The graph of some arcs in any order. Repeats are merged.</summary>
    public static Digraph FromArcs(int nodeCount, ReadOnlySpan<int> tails, ReadOnlySpan<int> heads)
    {
        var offsets = StartsOf(nodeCount, tails);
        var next = offsets[..^1];
        var lists = LargeArray.Uninitialized<int>(tails.Length);
        for (var arc = 0; arc < tails.Length; arc++) lists[next[tails[arc]]++] = heads[arc];

        var selfLoops = new List<int>();
        var kept = 0;
        for (var node = 0; node < nodeCount; node++)
        {
            var list = lists.AsSpan(offsets[node]..next[node]);
            list.Sort();
            offsets[node] = kept;
            var previous = -1;
            foreach (var head in list)
            {
                if (head == previous) continue;
                previous = head;
                if (head == node) selfLoops.Add(node);
                else lists[kept++] = head;
            }
        }
        offsets[nodeCount] = kept;
        return new Digraph(offsets, lists, [.. selfLoops]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OutDegree(int node) => Offsets[node + 1] - Offsets[node];

    public int InDegree(int node) => Reversed.OutDegree(node);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Successors(int node) => Heads.AsSpan(Offsets[node], OutDegree(node));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Predecessors(int node) => Reversed.Successors(node);

    public bool HasSelfLoop(int node) => Array.BinarySearch(SelfLoops, node) >= 0;

    /// <summary>The link from one node to another or to itself, or −1 if there is none.</summary>
    public int LinkBetween(int tail, int head)
    {
        var place = tail == head ? Array.BinarySearch(SelfLoops, tail) : Successors(tail).BinarySearch(head);
        if (place < 0) return -1;
        return place + (tail == head ? ArcCount : Offsets[tail]);
    }

    /// <summary>A link's two ends, by binary search.</summary>
    public (int Tail, int Head) Ends(int link)
    {
        if (link >= ArcCount) return (SelfLoops[link - ArcCount], SelfLoops[link - ArcCount]);
        var low = 0;
        var high = NodeCount - 1;
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            if (Offsets[middle + 1] > link) high = middle;
            else low = middle + 1;
        }
        return (low, Heads[link]);
    }

    /// <summary>For each arc of <see cref="Reversed"/>, the number that it has here.</summary>
    public int[] ArcsByHead()
    {
        var arcs = LargeArray.Uninitialized<int>(ArcCount);
        var next = Reversed.Offsets[..^1];
        for (var arc = 0; arc < arcs.Length; arc++) arcs[next[Heads[arc]]++] = arc;
        return arcs;
    }

    private static int[] StartsOf(int nodeCount, ReadOnlySpan<int> owners)
    {
        var starts = LargeArray.Zeroed<int>(nodeCount + 1);
        foreach (var owner in owners) starts[owner + 1]++;
        for (var node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];
        return starts;
    }

    private Digraph Transpose()
    {
        var starts = StartsOf(NodeCount, Heads.AsSpan(0, ArcCount));
        var next = starts[..^1];
        var tails = LargeArray.Uninitialized<int>(ArcCount);
        for (var node = 0; node < NodeCount; node++)
        {
            foreach (var head in Successors(node)) tails[next[head]++] = node;
        }
        return new Digraph(starts, tails, SelfLoops) { reversed = this };
    }
}
