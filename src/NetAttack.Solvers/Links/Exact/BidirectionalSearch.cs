using NetAttack.Core.Graphs;

namespace NetAttack.Solvers.Links.Exact;

/// <summary>Bidirectional breadth-first search for a short path that avoids some links.</summary>
/// <param name="linkAt">The link at each place of the adjacency.</param>
internal sealed class BidirectionalSearch(Graph graph, int[] linkAt)
{
    // The number of the search that last reached the node, which is even, plus the side that reached it.
    private readonly long[] reachedBy = new long[graph.NodeCount];
    private readonly (int Node, int Link)[] cameFrom = new (int, int)[graph.NodeCount];
    private readonly Queue<int>[] queues = [new(), new()];
    private long search;

    public long Work { get; private set; }

    /// <summary>The links of a path between two nodes, in no order. It is empty if there is none.</summary>
    public List<int> Between((int One, int Other) ends, bool[] isAvoided)
    {
        search += 2;
        foreach (var queue in queues) queue.Clear();
        Reach(ends.One, side: 0, (-1, -1));
        Reach(ends.Other, side: 1, (-1, -1));
        while (queues[0].Count > 0 && queues[1].Count > 0)
        {
            var side = Backlog(0) <= Backlog(1) ? 0 : 1;
            var node = queues[side].Dequeue();
            Work += 2 + graph.Degree(node);
            for (var at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
            {
                var next = graph.Adjacency[at];
                if (reachedBy[next] == search + side || isAvoided[linkAt[at]]) continue;
                if (reachedBy[next] >= search) return AddWayBack(node, AddWayBack(next, [linkAt[at]]));
                Reach(next, side, (node, linkAt[at]));
            }
        }
        return [];
    }

    private int Backlog(int side) => queues[side].Count + graph.Degree(queues[side].Peek());

    private void Reach(int node, int side, (int Node, int Link) from)
    {
        reachedBy[node] = search + side;
        cameFrom[node] = from;
        queues[side].Enqueue(node);
    }

    private List<int> AddWayBack(int node, List<int> path)
    {
        for (; cameFrom[node].Link >= 0; node = cameFrom[node].Node) path.Add(cameFrom[node].Link);
        return path;
    }
}
