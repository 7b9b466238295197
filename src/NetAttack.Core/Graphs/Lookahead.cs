using System.Runtime.CompilerServices;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Graphs;

/// <summary>
/// Past the cache, visiting a node is three misses in a row: its offset, its list, and each neighbour's data.
/// A loop that knows its next nodes starts these early, which makes it several times faster.
/// </summary>
internal static class Lookahead
{
    private const int Distance = 6;
    private const int FitsInCache = 100_000;

    /// <summary>For a loop that is at <c>queue[at]</c> and reads <paramref name="data"/> of each node's neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PrefetchQueue<T>(this Graph graph, ReadOnlySpan<int> queue, int at, T[] data) where T : unmanaged
    {
        if (data.Length < FitsInCache || at + (3 * Distance) >= queue.Length) return;
        graph.Offsets.Prefetch(queue[at + (3 * Distance)]);
        data.Prefetch(queue[at + (3 * Distance)]);
        graph.Adjacency.Prefetch(graph.Offsets[queue[at + (2 * Distance)]]);
        foreach (var other in graph.Neighbours(queue[at + Distance])) data.Prefetch(other);
    }

    /// <summary>For a loop over all nodes in order that is at <paramref name="node"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PrefetchScan<T>(this Graph graph, int node, T[] data) where T : unmanaged
    {
        if (data.Length < FitsInCache || node + (2 * Distance) >= graph.NodeCount) return;
        foreach (var other in graph.Neighbours(node + (2 * Distance))) data.Prefetch(other);
    }
}
