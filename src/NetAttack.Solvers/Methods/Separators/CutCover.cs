using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Separators;

/// <summary>Greedy weighted vertex cover of an edge cut, which turns it into a vertex separator.</summary>
internal static class CutCover
{
    /// <summary>An edge between two protected nodes stays uncovered.</summary>
    public static int[] Of(Graph graph, int[] clusters, double[] price, RunContext run)
    {
        var uncovered = new int[graph.NodeCount];
        var queue = new PriorityQueue<int, double>();
        for (var node = 0; node < graph.NodeCount; node++)
        {
            run.Poll(node);
            foreach (var other in graph.Neighbours(node)) uncovered[node] += clusters[other] != clusters[node] ? 1 : 0;
            if (uncovered[node] > 0 && double.IsFinite(price[node])) queue.Enqueue(node, price[node] / uncovered[node]);
        }
        var cover = new List<int>();
        while (queue.TryDequeue(out var node, out var priceAnEdge))
        {
            run.Poll(node);
            if (uncovered[node] == 0) continue;
            if (price[node] / uncovered[node] > priceAnEdge)
            {
                queue.Enqueue(node, price[node] / uncovered[node]);
                continue;
            }
            cover.Add(node);
            foreach (var other in graph.Neighbours(node)) uncovered[other] -= clusters[other] != clusters[node] ? 1 : 0;
        }
        return [.. cover];
    }
}
