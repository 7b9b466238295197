using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.CollectiveInfluence;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Tests.Support;

namespace NetAttack.Solvers.Tests.Methods;

public class InfluenceTests
{
    [Fact]
    public void Each_step_removes_the_node_that_the_definition_ranks_first()
    {
        var random = new Random(4);
        for (var trial = 0; trial < 80; trial++)
        {
            var graph = SampleGraphs.Any(90, random);
            var radius = random.Next(1, 11);
            var limit = random.Next(1, 8);
            var removed = new HashSet<int>();
            var options = new SolveOptions
            {
                Algorithm = "ci",
                Radius = radius,
                ComponentLimit = limit,
                Reinsert = false,
            };
            foreach (var target in graph.Solve(options).Targets)
            {
                (int, int) Rank(int node) =>
                    ((Degree(graph, node, removed) - 1) * Shell(graph, node, radius, removed), graph.Degree(node));
                var open = Enumerable.Range(0, graph.NodeCount).Except(removed)
                    .Where(node => BruteForce.Distances(graph, node, removed).Count > limit);

                Assert.Equal(open.Max(Rank), Rank(target));
                removed.Add(target);
            }
        }
    }

    // Large and sparse enough that old bounds are reused, nodes are packed, and both searches are used.
    [Theory]
    [InlineData(1000, 3, 3, 15, false)]
    [InlineData(1000, 2.5, 2, 4, false)]
    [InlineData(250, 6, 4, 30, false)]
    [InlineData(600, 3.5, 4, 0, true)]
    public void Each_batch_holds_the_best_by_the_definition(
        int nodes, double meanDegree, int radius, int limit, bool decycle)
    {
        const double fraction = 0.01;
        var graph = SampleGraphs.Er(nodes, meanDegree);
        var options = new SolveOptions
        {
            Algorithm = "ci",
            Radius = radius,
            Fraction = fraction,
            Reinsert = false,
            Protected = [0, 1, 2],
        };
        options = decycle ? options with { Objective = Objective.Decycle } : options with { ComponentLimit = limit };
        var targets = graph.Solve(options).Targets;
        var removed = new HashSet<int>();
        foreach (var batch in targets.Chunk((int)(fraction * nodes)))
        {
            if (decycle) removed.UnionWith(new TwoCore(graph, [.. removed], RunContext.Default).Peeled.ToArray());
            var left = IncrementalComponents.Without(graph, [.. removed], RunContext.Default);
            (int, int) Rank(int node) =>
                ((Degree(graph, node, removed) - 1) * Shell(graph, node, radius, removed), graph.Degree(node));
            var open = Enumerable.Range(0, nodes).Except(options.Protected)
                .Where(node => left.Contains(node) && left.Size(left.Root(node)) > limit);

            Assert.Equal(open.Select(Rank).OrderDescending().Take(batch.Length), batch.Select(Rank));
            removed.UnionWith(batch);
        }
    }

    [Theory]
    [InlineData(1, 200)]
    [InlineData(2, 200)]
    [InlineData(3, 5)]
    [InlineData(4, MultiSourceBfs.Width)]
    public void Both_searches_give_the_sums_of_the_definition(int radius, int count)
    {
        var graph = SampleGraphs.Er(600, 4);
        var random = new Random(radius);
        int[] weights =
            [.. Enumerable.Range(0, 600).Select(node => node % 50 == 1 ? random.Next(200_000) : random.Next(9))];
        var dead = Enumerable.Range(0, 600).Where(node => weights[node] == 0).ToHashSet();
        var sources = Enumerable.Range(0, 600).Except(dead).Take(count).ToArray();
        var expected = sources.Select(source => BruteForce.Distances(graph, source, dead)).Select(distances => new Ball(
            distances.Where(pair => pair.Value < radius).Sum(pair => weights[pair.Key]),
            distances.Where(pair => pair.Value == radius).Sum(pair => weights[pair.Key]))).ToArray();

        var one = new SingleSourceBfs(600, radius, RunContext.Default);
        var many = new Ball[count];
        one.Weigh(weights);
        new MultiSourceBfs(600, radius, RunContext.Default).Search(graph, weights, sources, many);

        Assert.Equal(expected, sources.Select(source => one.Search(graph, source) with { IsTree = false }));
        Assert.Equal(expected, many);
    }

    [Theory]
    [InlineData(2, true)]
    [InlineData(3, false)]
    public void A_ball_in_a_ring_of_six_is_a_tree_until_its_two_arms_meet(int radius, bool isTree)
    {
        var ring = new GraphBuilder();
        for (var node = 0; node < 6; node++) ring.Add(node, (node + 1) % 6);
        var search = new SingleSourceBfs(6, radius, RunContext.Default);
        search.Weigh([1, 1, 1, 1, 1, 1]);

        Assert.Equal(isTree, search.Search(ring.Build(6).Graph, 0).IsTree);
    }

    private static int Degree(Graph graph, int node, HashSet<int> removed) =>
        graph.Neighbours(node).ToArray().Count(other => !removed.Contains(other));

    private static int Shell(Graph graph, int node, int radius, HashSet<int> removed) =>
        BruteForce.Distances(graph, node, removed).Where(pair => pair.Value == radius)
            .Sum(pair => Degree(graph, pair.Key, removed) - 1);
}
