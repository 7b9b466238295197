using NetAttack.Core.Runtime;

namespace NetAttack.Core.Graphs;

internal static class Subgraph
{
    /// <summary>The graph among <paramref name="nodes"/>, which must ascend. Its node i is <c>nodes[i]</c>.</summary>
    public static Graph Among(this Graph graph, ReadOnlySpan<int> nodes, RunContext run)
    {
        var renumbered = LargeArray.Filled(graph.NodeCount, -1);
        for (var at = 0; at < nodes.Length; at++) renumbered[nodes[at]] = at;
        return graph.Renumbered(nodes, renumbered, run);
    }

    /// <summary>
    /// The components of more than one node that are left without <paramref name="removed"/>, and pass a test.
    /// </summary>
    public static IEnumerable<(Graph Graph, int[] Nodes)> Split(
        this Graph graph, int[] removed, Func<ArraySegment<int>, bool> wanted, RunContext run)
    {
        var components = new ComponentList(IncrementalComponents.Without(graph, removed, run), leastSize: 2);
        return Enumerable.Range(0, components.Count).Where(index => wanted(components.Members(index)))
            .Select(index => components.Copy(index, run));
    }

    /// <summary>The graph among some nodes, by new numbers. A neighbour whose number is negative is left out.</summary>
    public static Graph Renumbered(this Graph graph, ReadOnlySpan<int> nodes, int[] renumbered, RunContext run)
    {
        var ends = 0;
        foreach (var node in nodes) ends += graph.Degree(node);
        var offsets = LargeArray.Uninitialized<int>(nodes.Length + 1);
        var adjacency = LargeArray.Uninitialized<int>(ends);
        offsets[0] = 0;
        ends = 0;
        for (var at = 0; at < nodes.Length; at++)
        {
            run.Poll(at);
            foreach (var other in graph.Neighbours(nodes[at]))
            {
                // Written always and kept only if present, since a branch here is unpredictable.
                var number = renumbered[other];
                adjacency[ends] = number;
                ends += ~number >>> 31;
            }
            offsets[at + 1] = ends;
        }
        return new Graph(offsets, adjacency);
    }

    /// <summary><c>values[i]</c> for each i of <paramref name="indices"/>.</summary>
    public static T[] At<T>(this T[] values, ReadOnlySpan<int> indices)
    {
        var picked = new T[indices.Length];
        for (var at = 0; at < picked.Length; at++) picked[at] = values[indices[at]];
        return picked;
    }
}
