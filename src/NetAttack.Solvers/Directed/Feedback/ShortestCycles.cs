using NetAttack.Solvers.Directed.Structure;

namespace NetAttack.Solvers.Directed.Feedback;

/// <summary>Finds the shortest cycle through a node by Dijkstra's method, where elements have lengths.</summary>
internal sealed class ShortestCycles(PricedDigraph graph)
{
    // Each step adds this, so that of equally long cycles the one with the fewest elements is found.
    private const double StepLength = 1e-4;
    private const int WorkPerVisit = 12;

    private readonly double[] distances = [.. Enumerable.Repeat(double.PositiveInfinity, graph.NodeCount)];
    private readonly (int Tail, int Arc)[] entries = new (int, int)[graph.NodeCount];
    private readonly List<int> reached = [];
    private readonly PriorityQueue<int, double> queue = new();

    /// <summary>The arcs looked at so far.</summary>
    public long Work { get; private set; }

    /// <summary>The cycle's elements, or null if there is none below a length.</summary>
    /// <param name="lengths">By element. Infinity leaves one out.</param>
    public List<int>? Through(int start, double[] lengths, double below = double.PositiveInfinity)
    {
        foreach (var node in reached) distances[node] = double.PositiveInfinity;
        reached.Clear();
        queue.Clear();
        Expand(start, 0, lengths, below);
        while (queue.TryDequeue(out var node, out var distance) && distance < distances[start])
        {
            if (distance == distances[node]) Expand(node, distance, lengths, Math.Min(below, distances[start]));
        }
        if (double.IsInfinity(distances[start])) return null;

        List<int> cycle = [graph.ElementAt(entries[start].Arc)];
        for (var node = entries[start].Tail; node != start; node = entries[node].Tail)
        {
            cycle.Add(graph.ElementAt(entries[node].Arc));
        }
        return cycle;
    }

    private void Expand(int node, double distance, double[] lengths, double below)
    {
        var arcs = graph.Arcs;
        Work += WorkPerVisit + arcs.OutDegree(node);
        for (var arc = arcs.Offsets[node]; arc < arcs.Offsets[node + 1]; arc++)
        {
            var head = arcs.Heads[arc];
            var further = distance + lengths[graph.ElementAt(arc)] + StepLength;
            if (further >= below || further >= distances[head]) continue;
            if (double.IsInfinity(distances[head])) reached.Add(head);
            distances[head] = further;
            entries[head] = (node, arc);
            queue.Enqueue(head, further);
            Work += WorkPerVisit;
        }
    }

    /// <summary>The length below which a cycle of elements without length has at most so many.</summary>
    public static double OfAtMost(int elements) => (elements + 0.5) * StepLength;
}
