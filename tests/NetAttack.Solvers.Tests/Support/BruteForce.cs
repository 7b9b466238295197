using NetAttack.Core.Graphs;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Tests.Support;

/// <summary>Slow and obvious answers, which share no code with the solvers.</summary>
internal static class BruteForce
{
    /// <summary>Distances from a source, in the graph without the removed nodes.</summary>
    public static Dictionary<int, int> Distances(Graph graph, int source, IReadOnlySet<int> removed)
    {
        var distances = new Dictionary<int, int> { [source] = 0 };
        for (var queue = new Queue<int>([source]); queue.TryDequeue(out var node);)
        {
            foreach (var other in graph.Neighbours(node))
            {
                if (!removed.Contains(other) && distances.TryAdd(other, distances[node] + 1)) queue.Enqueue(other);
            }
        }
        return distances;
    }

    public static (int Largest, int Second, int Loops) State(Graph graph, IEnumerable<int> targets)
    {
        var removed = targets.ToHashSet();
        var seen = new HashSet<int>(removed);
        var sizes = new List<int>();
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (seen.Contains(node)) continue;
            var component = Distances(graph, node, removed).Keys;
            seen.UnionWith(component);
            sizes.Add(component.Count);
        }
        var edges = graph.Edges().Count(edge => !removed.Contains(edge.Item1) && !removed.Contains(edge.Item2));
        var falling = sizes.OrderDescending().ToList();
        return (falling.ElementAtOrDefault(0), falling.ElementAtOrDefault(1), edges - sizes.Sum() + sizes.Count);
    }

    public static bool Reaches(Graph graph, SolveOptions options, IEnumerable<int> targets)
    {
        var state = State(graph, targets);
        return options.Objective == Objective.Decycle ? state.Loops == 0 : state.Largest <= options.ComponentLimit;
    }

    public static double Cost(SolveOptions options, IEnumerable<int> targets) =>
        targets.Sum(node => options.GivenCosts?[node] ?? 1);

    public static IEnumerable<int[]> Sets(Graph graph, SolveOptions options)
    {
        var removable = Enumerable.Range(0, graph.NodeCount).Except(options.Protected).ToArray();
        return Enumerable.Range(0, 1 << removable.Length)
            .Select(mask => removable.Where((_, bit) => ((mask >> bit) & 1) == 1).ToArray());
    }

    public static double LeastCost(Graph graph, SolveOptions options)
    {
        var cheapestFirst = Sets(graph, options).OrderBy(set => Cost(options, set));
        return Cost(options, cheapestFirst.First(set => Reaches(graph, options, set)));
    }
}
