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

    /// <summary>
    /// For a loop that is at <c>queue[at]</c> and reads <paramref name="data"/> of each node's neighbours.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PrefetchQueue<T>(this Graph graph, ReadOnlySpan<int> queue, int at, T[] data) where T : unmanaged
    {
        if (data.Length < FitsInCache || at + (3 * Distance) >= queue.Length) return;
        graph.Offsets.Prefetch(queue[at + (3 * Distance)]);
        data.Prefetch(queue[at + (3 * Distance)]);
        graph.Adjacency.Prefetch(graph.Offsets[queue[at + (2 * Distance)]]);
        foreach (var other in graph.Neighbours(queue[at + Distance])) data.Prefetch(other);
    }

    /// <summary>
    /// For a loop over all nodes in order that is at <paramref name="node"/> and reads its lower neighbours.
    /// </summary>
    /// <param name="fetched">How far into the adjacency the last call got; 0 at first.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PrefetchScan<T>(this Graph graph, int node, int fetched, T[] data) where T : unmanaged
    {
        // In bursts of a fixed length, since a loop as long as each degree would be mispredicted at every node.
        const int burst = 32;
        fetched = Math.Max(fetched, graph.Offsets[node]);
        if (data.Length < FitsInCache || fetched > graph.Offsets[node + 1] + burst
            || fetched + burst > graph.Adjacency.Length)
        {
            return fetched;
        }
        foreach (var other in graph.Adjacency.AsSpan(fetched, burst)) data.Prefetch(Math.Min(other, node));
        return fetched + burst;
    }
}
