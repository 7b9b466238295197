using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Feedback;

internal static class Bridges
{
    private const int Unseen = -1;

    /// <summary>
    /// The multigraph without the edges that are on no loop. It is the same object if there are none.
    /// </summary>
    public static Graph Without(Graph graph, RunContext run)
    {
        var (parents, depths) = Forest(graph, run);

        // Each edge outside the forest closes a loop, whose nodes all join the group of the highest one.
        var groups = Enumerable.Range(0, graph.NodeCount).ToArray();
        int Group(int node)
        {
            while (groups[node] != node) node = groups[node] = groups[groups[node]];
            return node;
        }

        for (var node = 0; node < graph.NodeCount; node++)
        {
            run.Poll(node);
            var previous = Unseen;
            foreach (var other in graph.Neighbours(node))
            {
                if (other > node) break;
                var isInForest = other != previous && (parents[node] == other || parents[other] == node);
                previous = other;
                for (int first = Group(node), second = Group(other); !isInForest && first != second;)
                {
                    if (depths[first] < depths[second]) (first, second) = (second, first);
                    first = groups[first] = Group(parents[first]);
                }
            }
        }
        if (Enumerable.Range(0, graph.NodeCount).All(node => parents[node] == node || groups[node] != node))
        {
            return graph;
        }

        var offsets = new int[graph.NodeCount + 1];
        var adjacency = new int[2 * graph.EdgeCount];
        for (int node = 0, end = 0; node < graph.NodeCount; offsets[++node] = end)
        {
            foreach (var other in graph.Neighbours(node))
            {
                if (Group(other) == Group(node)) adjacency[end++] = other;
            }
        }
        return new Graph(offsets, adjacency);
    }

    private static (int[] Parents, int[] Depths) Forest(Graph graph, RunContext run)
    {
        var parents = LargeArray.Filled(graph.NodeCount, Unseen);
        var depths = new int[graph.NodeCount];
        var queue = new Queue<int>();
        for (var root = 0; root < graph.NodeCount; root++)
        {
            if (parents[root] != Unseen) continue;
            for (queue.Enqueue(parents[root] = root); queue.TryDequeue(out var node);)
            {
                run.Poll(node);
                foreach (var other in graph.Neighbours(node))
                {
                    if (parents[other] != Unseen) continue;
                    parents[other] = node;
                    depths[other] = depths[node] + 1;
                    queue.Enqueue(other);
                }
            }
        }
        return (parents, depths);
    }
}
