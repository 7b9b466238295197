using NetAttack.Core.Generators;
using NetAttack.Core.Graphs;

namespace NetAttack.Core.Tests.Support;

internal static class SampleGraphs
{
    public static Graph Of(int nodes, IEnumerable<(int, int)> edges)
    {
        var builder = new GraphBuilder();
        foreach (var (source, target) in edges) builder.Add(source, target);
        return builder.Build(nodes).Graph;
    }

    public static IEnumerable<(int, int)> Edges(this Graph graph) =>
        from node in Enumerable.Range(0, graph.NodeCount)
        from other in graph.Neighbours(node).ToArray()
        where other > node
        select (node, other);

    public static Graph Ring(int nodes) =>
        Of(nodes, Enumerable.Range(0, nodes).Select(node => (node, (node + 1) % nodes)));

    public static Graph Bipartite(int left, int right) =>
        Of(left + right, Enumerable.Range(0, left).SelectMany(a => Enumerable.Range(left, right).Select(b => (a, b))));

    public static Graph Lattice(int side)
    {
        // At the border these are self-loops, which the builder drops.
        int Left(int node) => node % side > 0 ? node - 1 : node;
        int Above(int node) => node >= side ? node - side : node;
        var nodes = Enumerable.Range(0, side * side);
        return Of(side * side, nodes.SelectMany(node => new[] { (node, Left(node)), (node, Above(node)) }));
    }

    public static Graph Er(int nodes, double meanDegree, long seed = 1) =>
        new GraphRecipe { Nodes = nodes, MeanDegree = meanDegree, Seed = seed }.Generate();

    public static Graph Regular(int nodes, int degree, long seed = 1) =>
        new GraphRecipe { Model = GraphModel.Regular, Nodes = nodes, Degree = degree, Seed = seed }.Generate();

    public static Graph Tree(int nodes, Random random) =>
        Of(nodes, Enumerable.Range(1, nodes - 1).Select(node => (node, random.Next(node))));

    /// <summary>Sparse or dense, even or full of hubs, often in several pieces and with isolated nodes.</summary>
    public static Graph Any(int mostNodes, Random random)
    {
        var nodes = random.Next(2, mostNodes + 1);
        var skew = 1 + (3 * random.NextDouble() * random.Next(2));
        var edges = Enumerable.Range(0, random.Next(1, 4 * nodes))
            .Select(_ => ((int)(nodes * Math.Pow(random.NextDouble(), skew)), random.Next(nodes)));
        return Of(nodes, edges);
    }
}
