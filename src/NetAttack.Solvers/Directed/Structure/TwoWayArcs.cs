using NetAttack.Core.Graphs;

namespace NetAttack.Solvers.Directed.Structure;

/// <summary>Tells the arcs whose reverse is also there from the rest.</summary>
internal static class TwoWayArcs
{
    /// <summary>Two graphs on the same nodes, which share the arcs between them.</summary>
    public static (Digraph OneWay, Digraph TwoWay) Separate(Digraph graph)
    {
        var oneWayOffsets = new int[graph.NodeCount + 1];
        var twoWayOffsets = new int[graph.NodeCount + 1];
        var oneWay = new int[graph.ArcCount];
        var twoWay = new List<int>();
        var oneWayCount = 0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var tails = graph.Predecessors(node);
            var at = 0;
            foreach (var head in graph.Successors(node))
            {
                while (at < tails.Length && tails[at] < head) at++;
                if (at < tails.Length && tails[at] == head) twoWay.Add(head);
                else oneWay[oneWayCount++] = head;
            }
            oneWayOffsets[node + 1] = oneWayCount;
            twoWayOffsets[node + 1] = twoWay.Count;
        }
        var rest = twoWay.Count == 0 ? graph : new Digraph(oneWayOffsets, oneWay, []);
        return (rest, new Digraph(twoWayOffsets, [.. twoWay], []));
    }
}
