using NetAttack.Core.Graphs;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// Finds loops that a fractional set hits less than once, by a short search for the lightest paths from a node.
/// </summary>
internal sealed class LightLoops(Graph graph, double[] values)
{
    private const int MostVisits = 400;

    // Added to each node's value, so that of equal loops a short one is found.
    private const double Toll = 0.01;

    private readonly PriorityQueue<(int Node, int Parent), double> frontier = new();
    private readonly (int Search, int Parent, int Depth)[] reached = new (int, int, int)[graph.NodeCount];
    private int search;

    public long Work { get; private set; }

    /// <summary>
    /// The nodes of a loop near the source whose values sum to less than <paramref name="most"/>, or null.
    /// </summary>
    public List<int>? Near(int source, double most)
    {
        search++;
        frontier.Clear();
        frontier.Enqueue((source, source), 0);
        for (var visits = 0; visits < MostVisits && frontier.TryDequeue(out var next, out var distance)
            && distance < most;)
        {
            var (node, parent) = next;
            if (reached[node].Search == search)
            {
                if (Loop(node, parent) is { Count: > 2 } loop && loop.Sum(member => values[member]) < most) return loop;
                continue;
            }
            reached[node] = (search, parent, node == source ? 0 : reached[parent].Depth + 1);
            visits += graph.Degree(node);
            Work += 5L * graph.Degree(node);
            foreach (var other in graph.Neighbours(node))
            {
                if (reached[other].Search != search && values[other] < most)
                    frontier.Enqueue((other, node), distance + values[other] + Toll);
            }
        }
        return null;
    }

    private List<int> Loop(int first, int second)
    {
        var loop = new List<int>();
        for (; first != second; first = reached[first].Parent)
        {
            if (reached[first].Depth < reached[second].Depth) (first, second) = (second, first);
            loop.Add(first);
        }
        loop.Add(first);
        Work += 4 * loop.Count;
        return loop;
    }
}
