using NetAttack.Core.Generators;
using NetAttack.Core.Tests.Support;

namespace NetAttack.Core.Tests.Generators;

public class GeneratorTests
{
    [Theory]
    [InlineData(1000, 3, 1500)]
    [InlineData(20, 19, 190)]
    [InlineData(2, 1, 1)]
    public void Er_has_exactly_the_edges_asked_for(int nodes, double meanDegree, int edges) =>
        Assert.Equal(edges, SampleGraphs.Er(nodes, meanDegree).EdgeCount);

    [Fact]
    public void Every_feasible_small_regular_graph_is_drawn()
    {
        for (var nodes = 2; nodes <= 24; nodes++)
        {
            foreach (var degree in Enumerable.Range(1, nodes - 1).Where(degree => degree * nodes % 2 == 0))
            {
                var graph = SampleGraphs.Regular(nodes, degree, seed: nodes + degree);
                Assert.All(Enumerable.Range(0, nodes), node => Assert.Equal(degree, graph.Degree(node)));
            }
        }
    }

    [Fact]
    public void Scale_free_degrees_follow_the_fitness()
    {
        const int nodes = 20_000;
        var graph = new GraphRecipe { Model = GraphModel.ScaleFree, Nodes = nodes, MeanDegree = 10, Gamma = 3 }
            .Generate();
        static double Fitness(int count) => Enumerable.Range(1, count).Sum(rank => Math.Pow(rank, -0.5));

        foreach (var top in new[] { 2, 100, 5000 })
        {
            var expected = 10.0 * nodes * Fitness(top) / Fitness(nodes);
            Assert.InRange(Enumerable.Range(0, top).Sum(graph.Degree) / expected, 0.88, 1.08);
        }
    }

    [Fact]
    public void The_seed_decides_the_graph()
    {
        Assert.Equal(SampleGraphs.Er(200, 3, seed: 5).Edges(), SampleGraphs.Er(200, 3, seed: 5).Edges());
        Assert.NotEqual(SampleGraphs.Er(200, 3, seed: 5).Edges(), SampleGraphs.Er(200, 3, seed: 6).Edges());
    }

    [Theory]
    [InlineData("Er", 1, 3.0, null, null, "nodes")]
    [InlineData("Er", 10, 10.0, null, null, "meanDegree")]
    [InlineData("Er", 10, double.NaN, null, null, "meanDegree")]
    [InlineData("Er", 10, 2.0, null, 3.0, "gamma")]
    [InlineData("Regular", 5, null, 3, null, "even")]
    [InlineData("ScaleFree", 10, 2.0, null, 2.0, "gamma")]
    public void A_bad_recipe_is_refused_by_field(
        string model, long nodes, double? meanDegree, int? degree, double? gamma, string named)
    {
        var recipe = new GraphRecipe { Nodes = nodes, MeanDegree = meanDegree, Degree = degree, Gamma = gamma };
        recipe = recipe with { Model = Enum.Parse<GraphModel>(model) };

        Assert.Contains(named, Assert.Throws<InputException>(recipe.Validate).Message);
    }
}
