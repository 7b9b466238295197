using System.Runtime.CompilerServices;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Graphs;

/// <summary>A graph, and what was dropped to make it simple.</summary>
internal sealed record BuiltGraph(Graph Graph, long SelfLoopsDropped, long DuplicateEdgesDropped);

/// <summary>Collects edges in any order, at 8 bytes each, and makes a simple graph of them.</summary>
internal sealed class GraphBuilder
{
    private const int LargestChunk = 1 << 21;
    private const int PrefetchDistance = 32;
    private const int EndsInCache = 1 << 20;

    private readonly List<int[]> fullChunks = [];
    private int[] chunk = new int[256];
    private int used;

    /// <summary>Edges added so far, self-loops and repeats included.</summary>
    public long Count { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int source, int target)
    {
        if (used == chunk.Length) StartChunk();
        chunk[used++] = source;
        chunk[used++] = target;
        Count++;
    }

    /// <summary>Replaces every end <c>v</c> added so far by <c>map[v]</c>.</summary>
    public void Renumber(int[] map)
    {
        foreach (var ends in Chunks())
        {
            foreach (ref var end in ends.Span) end = map[end];
        }
    }

    /// <summary>
    /// Makes the graph and empties the builder. Every end must be below <paramref name="nodeCount"/>.
    /// </summary>
    public BuiltGraph Build(int nodeCount, CancellationToken cancellation = default)
    {
        if (Count > Graph.MaxEdges) throw TooManyEdges();
        var offsets = LargeArray.Zeroed<int>(nodeCount + 1);
        var selfLoops = 0L;
        foreach (var ends in Chunks())
        {
            cancellation.ThrowIfCancellationRequested();
            selfLoops += CountDegrees(ends.Span, offsets);
        }
        for (var node = 1; node <= nodeCount; node++) offsets[node] += offsets[node - 1];

        var adjacency = LargeArray.Uninitialized<int>(offsets[nodeCount]);
        foreach (var ends in Chunks().Reverse())
        {
            cancellation.ThrowIfCancellationRequested();
            FillBackwards(ends.Span, offsets, adjacency);
        }
        fullChunks.Clear();
        used = 0;
        Count = 0;

        SortAndDropRepeats(offsets, adjacency, cancellation);
        return new BuiltGraph(new Graph(offsets, adjacency), selfLoops, (adjacency.Length - offsets[nodeCount]) / 2);
    }

    private static int CountDegrees(ReadOnlySpan<int> ends, int[] degrees)
    {
        var selfLoops = 0;
        for (var at = 0; at < ends.Length; at += 2)
        {
            if (ends[at] == ends[at + 1])
            {
                selfLoops++;
                continue;
            }
            degrees[ends[at]]++;
            degrees[ends[at + 1]]++;
        }
        return selfLoops;
    }

    // Each cursor starts at its list's end and stops at its start. Going backwards keeps sorted input sorted.
    private static void FillBackwards(ReadOnlySpan<int> ends, int[] cursors, int[] adjacency)
    {
        var prefetchFrom = adjacency.Length > EndsInCache ? 2 * PrefetchDistance : int.MaxValue;
        for (var at = ends.Length - 2; at >= 0; at -= 2)
        {
            if (at >= prefetchFrom)
            {
                cursors.Prefetch(ends[at - (2 * PrefetchDistance)]);
                cursors.Prefetch(ends[at - (2 * PrefetchDistance) + 1]);
                adjacency.Prefetch(cursors[ends[at - PrefetchDistance]] - 1);
                adjacency.Prefetch(cursors[ends[at - PrefetchDistance + 1]] - 1);
            }
            var source = ends[at];
            var target = ends[at + 1];
            if (source == target) continue;
            adjacency[--cursors[source]] = target;
            adjacency[--cursors[target]] = source;
        }
    }

    private static void SortAndDropRepeats(int[] offsets, int[] adjacency, CancellationToken cancellation)
    {
        var kept = 0;
        for (var node = 0; node < offsets.Length - 1; node++)
        {
            if ((node & 0xFFFF) == 0) cancellation.ThrowIfCancellationRequested();
            var list = adjacency.AsSpan(offsets[node]..offsets[node + 1]);
            var isInPlace = offsets[node] == kept;
            var ascends = Ascends(list);
            offsets[node] = kept;
            if (isInPlace && ascends)
            {
                kept += list.Length;
                continue;
            }
            if (!ascends) list.Sort();
            var previous = -1;
            foreach (var other in list)
            {
                if (other != previous) adjacency[kept++] = other;
                previous = other;
            }
        }
        offsets[^1] = kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Ascends(ReadOnlySpan<int> list)
    {
        for (var at = 1; at < list.Length; at++)
        {
            if (list[at - 1] >= list[at]) return false;
        }
        return true;
    }

    private static InputTooLargeException TooManyEdges() =>
        new("too_many_edges", $"A graph holds at most {Graph.MaxEdges:N0} edges, repeats included.");

    /// <summary>The edges as they were added, each as two ends in a row. Building does not overwrite them.</summary>
    public IEnumerable<Memory<int>> Chunks() =>
        fullChunks.Select(full => full.AsMemory()).Append(chunk.AsMemory(0, used));

    private void StartChunk()
    {
        if (Count >= Graph.MaxEdges) throw TooManyEdges();
        fullChunks.Add(chunk);
        chunk = LargeArray.Uninitialized<int>(Math.Min(2 * chunk.Length, LargestChunk));
        used = 0;
    }
}
