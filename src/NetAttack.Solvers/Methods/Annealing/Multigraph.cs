using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>A multigraph as its single edges and its double ones, each of which is a cycle by itself.</summary>
/// <param name="graph">Lists each neighbour once or twice, in ascending order.</param>
internal sealed class Multigraph(Graph graph, RunContext run)
{
    public Graph Singles { get; } = WithMultiplicity(graph, 1, run);

    public Graph Doubles { get; } = WithMultiplicity(graph, 2, run);

    private static Graph WithMultiplicity(Graph graph, int wanted, RunContext run)
    {
        var offsets = new int[graph.NodeCount + 1];
        var adjacency = new List<int>();
        for (var node = 0; node < graph.NodeCount; node++)
        {
            run.Poll(node);
            var neighbours = graph.Neighbours(node);
            for (int at = 0, multiplicity; at < neighbours.Length; at += multiplicity)
            {
                multiplicity = at + 1 < neighbours.Length && neighbours[at + 1] == neighbours[at] ? 2 : 1;
                if (multiplicity == wanted) adjacency.Add(neighbours[at]);
            }
            offsets[node + 1] = adjacency.Count;
        }
        return new Graph(offsets, [.. adjacency]);
    }
}
