using System.Runtime.CompilerServices;

namespace NetAttack.Core.Graphs;

/// <summary>A simple undirected graph on the nodes 0 to N−1, as neighbour lists laid end to end.</summary>
/// <remarks>Lists ascend, except in the working copies of solvers that say otherwise.</remarks>
/// <param name="offsets">Where each node's list starts, and after them where the last one ends.</param>
/// <param name="adjacency">The lists. Entries past the last offset are unused.</param>
internal sealed class Graph(int[] offsets, int[] adjacency, int nodeCount)
{
    /// <summary>Both ends of every edge must fit one array.</summary>
    public const int MaxEdges = 1_000_000_000;

    public const int MaxNodes = 1_000_000_000;

    public Graph(int[] offsets, int[] adjacency) : this(offsets, adjacency, offsets.Length - 1)
    {
    }

    public int[] Offsets { get; } = offsets;

    public int[] Adjacency { get; } = adjacency;

    public int NodeCount { get; } = nodeCount;

    public int EdgeCount => Offsets[NodeCount] / 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Degree(int node) => Offsets[node + 1] - Offsets[node];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Neighbours(int node) => Adjacency.AsSpan(Offsets[node], Degree(node));

    public int CountIsolated()
    {
        var isolated = 0;
        for (var node = 0; node < NodeCount; node++)
        {
            if (Degree(node) == 0) isolated++;
        }
        return isolated;
    }
}
