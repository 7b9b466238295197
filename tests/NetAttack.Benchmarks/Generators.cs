using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Benchmarks;

/// <summary>Kinds of random graph that the product does not generate. Each call gives the same graph.</summary>
internal static class Generators
{
    /// <summary>A square lattice that keeps each link with the given chance, which resembles a road network.</summary>
    public static Graph Lattice(int side, double share)
    {
        var builder = new GraphBuilder();
        var rng = new Rng(1);
        for (var node = 0; node < side * side; node++)
        {
            if (node % side > 0 && rng.NextDouble() < share) builder.Add(node - 1, node);
            if (node >= side && rng.NextDouble() < share) builder.Add(node - side, node);
        }
        return builder.Build(side * side).Graph;
    }

    /// <summary>A random geometric graph: points in the unit square, joined where they lie close together.</summary>
    public static Graph Geometric(int nodes, double meanDegree)
    {
        var builder = new GraphBuilder();
        var rng = new Rng(1);
        var radius = Math.Sqrt(meanDegree / (Math.PI * nodes));
        var points = Enumerable.Range(0, nodes).Select(_ => (X: rng.NextDouble(), Y: rng.NextDouble())).ToArray();
        Array.Sort(points);
        for (var node = 0; node < nodes; node++)
        {
            var (x, y) = points[node];
            for (var other = node + 1; other < nodes && points[other].X < x + radius; other++)
            {
                if (double.Hypot(points[other].X - x, points[other].Y - y) < radius) builder.Add(node, other);
            }
        }
        return builder.Build(nodes).Graph;
    }

    /// <summary>Planted communities of 10 to 70 nodes. A tenth of the links go to any node of the graph.</summary>
    public static Graph Clustered(int nodes, double meanDegree)
    {
        var builder = new GraphBuilder();
        var rng = new Rng(1);
        for (var first = 0; first < nodes;)
        {
            var size = Math.Min(10 + rng.Next(61), nodes - first);
            for (var link = 0; link < size * meanDegree / 2; link++)
            {
                var other = rng.Next(10) == 0 ? rng.Next(nodes) : first + rng.Next(size);
                builder.Add(first + rng.Next(size), other);
            }
            first += size;
        }
        return builder.Build(nodes).Graph;
    }

    /// <summary>A deep random tree with a few more links, which resembles a distribution network.</summary>
    public static Graph TreeLike(int nodes, double meanDegree)
    {
        const int parentRange = 30;
        const int shortcutRange = 200;
        var builder = new GraphBuilder();
        var rng = new Rng(1);
        for (var node = 1; node < nodes; node++)
        {
            builder.Add(node, node - 1 - rng.Next(Math.Min(node, parentRange)));
            var hasShortcut = rng.NextDouble() < (meanDegree / 2) - 1;
            if (hasShortcut) builder.Add(node, node - 1 - rng.Next(Math.Min(node, shortcutRange)));
        }
        return builder.Build(nodes).Graph;
    }
}
