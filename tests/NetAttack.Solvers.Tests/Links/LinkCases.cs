using NetAttack.Core.Graphs;
using NetAttack.Solvers.Links.Cuts;

namespace NetAttack.Solvers.Tests.Links;

/// <summary>Plain, slow answers about links, which share no code with the solvers.</summary>
internal static class LinkCases
{
    /// <summary>Null, or small whole numbers with zeros, or over many orders of size. The unit varies.</summary>
    public static double[]? Costs(Graph graph, Random random)
    {
        var kind = random.Next(4);
        var unit = Math.Pow(10, random.Next(-9, 10));
        double Draw() => kind == 2 ? random.Next(6) : Math.Exp(12 * random.NextDouble());
        return kind < 2 ? null : [.. graph.Edges().Select(_ => unit * Draw())];
    }

    /// <summary>A problem in which, half of the time, about a quarter of the links are protected.</summary>
    public static LinkProblem SomeProtected(Graph graph, double[]? costs, Random random)
    {
        var share = 0.25 * random.Next(2);
        int[] kept = [.. Enumerable.Range(0, graph.EdgeCount).Where(_ => random.NextDouble() < share)];
        return new LinkProblem(graph, costs, null, kept);
    }

    /// <summary>A limit that the protected links allow.</summary>
    public static int AnyLimit(LinkProblem problem, Random random) =>
        random.Next(Sizes(problem.Graph, problem.Removable())[0], problem.Graph.NodeCount + 1);

    /// <summary>A tree with a few more links, so that it has bridges and small cuts.</summary>
    public static Graph Sparse(int nodes, int more, Random random)
    {
        var tree = Enumerable.Range(1, nodes - 1).Select(node => (node, random.Next(Math.Max(0, node - 6), node)));
        var extra = Enumerable.Range(0, more).Select(_ => (random.Next(nodes), random.Next(nodes)));
        return SampleGraphs.Of(nodes, tree.Concat(extra));
    }

    /// <summary>The sizes of the components without some links, largest first.</summary>
    public static int[] Sizes(Graph graph, IEnumerable<int> removed) =>
        Sizes(graph.NodeCount, [.. graph.Edges()], [.. removed]);

    /// <summary>
    /// Every set of links that costs no more than a bound, with its cost and the largest component that it leaves.
    /// </summary>
    public static List<(double Cost, int Largest)> Enumerate(LinkProblem problem, double most)
    {
        var edges = problem.Graph.Edges().ToArray();
        var chosen = new HashSet<int>();
        var found = new List<(double, int)>();
        void Extend(int from, double cost)
        {
            found.Add((cost, Sizes(problem.Graph.NodeCount, edges, chosen)[0]));
            for (var link = from; link < edges.Length; link++)
            {
                if (problem.IsProtected(link) || cost + problem.Cost(link) > most * (1 + 1e-12)) continue;
                chosen.Add(link);
                Extend(link + 1, cost + problem.Cost(link));
                chosen.Remove(link);
            }
        }
        Extend(0, 0);
        return found;
    }

    public static void AssertMinimal(Graph graph, int[] cut, int limit)
    {
        Assert.Equal(cut.Length, cut.Distinct().Count());
        Assert.InRange(Sizes(graph, cut)[0], 1, limit);
        Assert.All(cut, link => Assert.True(Sizes(graph, cut.Except([link]))[0] > limit, $"link {link} is not needed"));
    }

    private static int[] Sizes(int nodes, (int, int)[] edges, HashSet<int> removed)
    {
        var parents = Enumerable.Range(0, nodes).ToArray();
        var sizes = new int[nodes];
        int Root(int node)
        {
            if (parents[node] != node) parents[node] = Root(parents[node]);
            return parents[node];
        }
        for (var link = 0; link < edges.Length; link++)
        {
            if (!removed.Contains(link)) parents[Root(edges[link].Item1)] = Root(edges[link].Item2);
        }
        for (var node = 0; node < nodes; node++) sizes[Root(node)]++;
        return [.. sizes.Where(size => size > 0).OrderDescending()];
    }
}
