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
            var (radius, limit) = (random.Next(1, 11), random.Next(1, 8));
            var removed = new HashSet<int>();
            var options = new SolveOptions { Algorithm = "ci", Radius = radius, ComponentLimit = limit, Reinsert = false };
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

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void Both_searches_give_the_sums_of_the_definition(int radius)
    {
        var graph = SampleGraphs.Er(600, 4);
        var sources = Enumerable.Range(0, 600).Where(node => graph.Degree(node) > 1).Take(ManyBalls.Width).ToArray();
        var (one, many) = (new int[600], new int[600]);
        var search = new OneBall(600, radius, RunContext.Default);
        foreach (var source in sources) search.Search(graph, source, one);
        new ManyBalls(600, radius, RunContext.Default).Search(graph, sources, many);

        Assert.Equal(sources.Select(source => Shell(graph, source, radius, [])), one.At(sources));
        Assert.Equal(one, many);
    }

    private static int Degree(Graph graph, int node, HashSet<int> removed) =>
        graph.Neighbours(node).ToArray().Count(other => !removed.Contains(other));

    private static int Shell(Graph graph, int node, int radius, HashSet<int> removed) =>
        BruteForce.Distances(graph, node, removed).Where(pair => pair.Value == radius)
            .Sum(pair => Degree(graph, pair.Key, removed) - 1);
}
