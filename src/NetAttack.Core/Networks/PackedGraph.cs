using System.Runtime.CompilerServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using static NetAttack.Core.Networks.StoredArrays;

namespace NetAttack.Core.Networks;

/// <summary>
/// A graph in a quarter to a half of its arrays' bytes, since the database takes far longer over a byte than this does.
/// After N and M come two runs of <see cref="PackedNumbers"/>: every node's degree, then for each node the count of its
/// higher neighbours and the gaps between them. Each edge is thus stored once.
/// </summary>
internal static class PackedGraph
{
    public static void Write(Graph graph, Stream stream)
    {
        WriteValues(stream, [graph.NodeCount, graph.EdgeCount]);
        var numbers = new PackedNumbers.Writer(stream, expectedCount: graph.NodeCount + graph.EdgeCount);
        for (var node = 0; node < graph.NodeCount; node++) numbers.Write(graph.Degree(node));
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var higher = Above(node, graph.Neighbours(node));
            numbers.Write(higher.Length);
            var previous = node;
            foreach (var neighbour in higher)
            {
                numbers.Write(neighbour - previous);
                previous = neighbour;
            }
        }
        numbers.Flush();
    }

    public static Graph Read(Stream stream)
    {
        var nodes = ReadValue<int>(stream);
        var edges = ReadValue<int>(stream);
        var numbers = new PackedNumbers.Reader(stream);

        // Entry v + 1 is where v's next neighbour goes. Once the lists are full, that is where each ends.
        var offsets = LargeArray.Uninitialized<int>(nodes + 1);
        offsets[0] = 0;
        for (int node = 0, start = 0; node < nodes; start += numbers.Read()) offsets[++node] = start;

        // Each node is appended to its higher neighbours' lists. Nodes come in order, so every list ascends.
        var adjacency = LargeArray.Uninitialized<int>(2 * edges);
        for (var node = 0; node < nodes; node++)
        {
            var at = offsets[node + 1];
            var end = at + numbers.Read();
            offsets[node + 1] = end;
            for (var neighbour = node; at < end; at++)
            {
                neighbour += numbers.Read();
                adjacency[at] = neighbour;
                adjacency[offsets[neighbour + 1]++] = node;
            }
        }
        return new Graph(offsets, adjacency);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<int> Above(int node, ReadOnlySpan<int> ascending)
    {
        var lower = 0;
        while (lower < ascending.Length && ascending[lower] < node) lower++;
        return ascending[lower..];
    }
}
