using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using static NetAttack.Core.Networks.StoredArrays;

namespace NetAttack.Core.Networks;

/// <summary>
/// A digraph beside its undirected graph, in two bits an edge: the count of arcs, a bit for each entry of the graph's
/// neighbour lists that says whether that neighbour is a successor, and the self-loops.
/// </summary>
internal static class PackedDigraph
{
    public static void Write(Digraph digraph, Graph graph, Stream stream)
    {
        var bits = LargeArray.Zeroed<byte>((graph.Offsets[^1] / 8) + 1);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            // Both lists ascend, so one pass finds every successor.
            var at = graph.Offsets[node];
            foreach (var head in digraph.Successors(node))
            {
                while (graph.Adjacency[at] != head) at++;
                bits[at / 8] |= (byte)(1 << (at % 8));
            }
        }
        WriteValues(stream, [digraph.ArcCount]);
        WriteArray<byte>(stream, bits);
        WriteArray<int>(stream, digraph.SelfLoops);
    }

    public static Digraph Read(Graph graph, Stream stream)
    {
        var heads = LargeArray.Uninitialized<int>(ReadValue<int>(stream));
        var bits = ReadArray<byte>(stream);
        var offsets = LargeArray.Zeroed<int>(graph.NodeCount + 1);
        var arcs = 0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            for (var at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
            {
                if ((bits[at / 8] & (1 << (at % 8))) != 0) heads[arcs++] = graph.Adjacency[at];
            }
            offsets[node + 1] = arcs;
        }
        return new Digraph(offsets, heads, ReadArray<int>(stream));
    }
}
