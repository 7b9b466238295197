using NetAttack.Core.Graphs;

namespace NetAttack.Solvers.Links.Exact;

/// <summary>Short paths that avoid some links, by searching from both ends at once.</summary>
/// <param name="linkAt">The link at each place of the adjacency.</param>
internal sealed class Detours(Graph graph, int[] linkAt)
{
    // Of the present search: its number, which is even, plus the side that reached the node.
    private readonly long[] reachedBy = new long[graph.NodeCount];
    private readonly (int Node, int Link)[] cameFrom = new (int, int)[graph.NodeCount];
    private readonly Queue<int>[] queues = [new(), new()];
    private long search;

    public long Work { get; private set; }

    /// <summary>The links of a path between two nodes, in no order. It is empty if there is none.</summary>
    public List<int> Between(int one, int other, bool[] isAvoided)
    {
        search += 2;
        Start(one, 0);
        Start(other, 1);
        while (queues[0].Count > 0 && queues[1].Count > 0)
        {
            var side = queues[0].Count + graph.Degree(queues[0].Peek())
                <= queues[1].Count + graph.Degree(queues[1].Peek())
                ? 0
                : 1;
            var node = queues[side].Dequeue();
            Work += 2 + graph.Degree(node);
            for (var at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
            {
                var next = graph.Adjacency[at];
                if (reachedBy[next] == search + side || isAvoided[linkAt[at]]) continue;
                if (reachedBy[next] >= search) return WayBack(node, WayBack(next, [linkAt[at]]));
                reachedBy[next] = search + side;
                cameFrom[next] = (node, linkAt[at]);
                queues[side].Enqueue(next);
            }
        }
        return [];
    }

    private void Start(int node, int side)
    {
        reachedBy[node] = search + side;
        cameFrom[node] = (node, -1);
        queues[side].Clear();
        queues[side].Enqueue(node);
    }

    private List<int> WayBack(int node, List<int> path)
    {
        for (; cameFrom[node].Link >= 0; node = cameFrom[node].Node) path.Add(cameFrom[node].Link);
        return path;
    }
}
