using NetAttack.Core.Graphs;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// Heuristic separation of cycle inequalities: a short run of Dijkstra's algorithm from one node finds a cycle that a
/// fractional set hits less than once.
/// </summary>
internal sealed class CycleSeparation(Graph graph, double[] values)
{
    private const int MostVisits = 400;

    // This is added to each node's value, so that of equally light cycles a short one is found.
    private const double StepLength = 0.01;

    private readonly PriorityQueue<(int Node, int Parent), double> frontier = new();
    private readonly (int Search, int Parent, int Depth)[] reached = new (int, int, int)[graph.NodeCount];
    private int search;

    public long Work { get; private set; }

    /// <summary>A cycle near the source whose values sum to less than <paramref name="most"/>, or null.</summary>
    public List<int>? Near(int source, double most)
    {
        search++;
        frontier.Clear();
        frontier.Enqueue((source, source), 0);
        for (var visits = 0; visits < MostVisits && frontier.TryDequeue(out var next, out var length) && length < most;)
        {
            var (node, parent) = next;
            if (reached[node].Search == search)
            {
                var cycle = CycleThrough(node, parent);
                if (cycle.Count > 2 && cycle.Sum(member => values[member]) < most) return cycle;
                continue;
            }
            reached[node] = (search, parent, node == source ? 0 : reached[parent].Depth + 1);
            visits += graph.Degree(node);
            Work += 5L * graph.Degree(node);
            foreach (var other in graph.Neighbours(node))
            {
                if (reached[other].Search == search || values[other] >= most) continue;
                frontier.Enqueue((other, node), length + values[other] + StepLength);
            }
        }
        return null;
    }

    private List<int> CycleThrough(int first, int second)
    {
        var cycle = new List<int>();
        for (; first != second; first = reached[first].Parent)
        {
            if (reached[first].Depth < reached[second].Depth) (first, second) = (second, first);
            cycle.Add(first);
        }
        cycle.Add(first);
        Work += 4 * cycle.Count;
        return cycle;
    }
}
