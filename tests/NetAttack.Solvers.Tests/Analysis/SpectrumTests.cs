using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Tests.Support;

namespace NetAttack.Solvers.Tests.Analysis;

public class SpectrumTests
{
    [Fact]
    public void Known_graphs_have_their_known_values()
    {
        Assert.Equal(3, Leading(SampleGraphs.Regular(500, 4)), 1e-9);
        Assert.Equal(Math.Sqrt(2 * 6), Leading(SampleGraphs.Bipartite(3, 7)), 1e-6);
        Assert.Equal(Math.Sqrt(49_999), Leading(SampleGraphs.Bipartite(2, 50_000)), 1e-4);
        Assert.Equal(1, Leading(SampleGraphs.Ring(101)));
        Assert.Equal(0, Leading(SampleGraphs.Tree(50, new Random(1))));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(200)]
    public void Three_long_paths_between_two_nodes_branch_once_a_path(int length)
    {
        int Node(int path, int step) => step == 0 ? 0 : step == length ? 1 : 1 + (path * (length - 1)) + step;
        var edges = Enumerable.Range(0, 3)
            .SelectMany(path => Enumerable.Range(0, length).Select(step => (Node(path, step), Node(path, step + 1))));

        Assert.Equal(Math.Pow(2, 1.0 / length), Leading(SampleGraphs.Of(2 + (3 * (length - 1)), edges)), 1e-5);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(2)]
    public void A_small_clique_is_found_beside_a_large_sparse_graph(int degree)
    {
        const int nodes = 50_000;
        var clique = Enumerable.Range(nodes, 5).SelectMany(a => Enumerable.Range(nodes, 5).Select(b => (a, b)));
        var graph = SampleGraphs.Of(nodes + 5, SampleGraphs.Regular(nodes, degree).Edges().Concat(clique));

        Assert.Equal(3, Leading(graph), 1e-5);
    }

    [Fact]
    public void It_matches_power_iteration_on_the_matrix_itself()
    {
        var random = new Random(8);
        for (var trial = 0; trial < 60; trial++)
        {
            var graph = SampleGraphs.Any(25, random);

            Assert.Equal(ByPowerIteration(graph), Leading(graph), 0.01);
        }
    }

    [Fact]
    public void It_falls_to_zero_along_a_decycling()
    {
        var solution = SampleGraphs.Er(3000, 4)
            .Solve(new SolveOptions { Objective = Objective.Decycle, Spectrum = true });
        var (steps, values) = solution.Spectrum!;

        Assert.Equal((50, 0, solution.Targets.Length), (steps.Length, steps[0], steps[^1]));
        Assert.Equal(values.Distinct().OrderDescending(), values);
        Assert.Equal(0, values[^1]);
    }

    private static double Leading(Graph graph) =>
        NonBacktracking.Along([0], _ => new(graph, default), RunContext.Default).Value.Single();

    // On B + I, which has no period.
    private static double ByPowerIteration(Graph graph)
    {
        var arcs = graph.Edges().SelectMany(edge => new[] { edge, (edge.Item2, edge.Item1) }).ToArray();
        if (arcs.Length == 0) return 0;
        var reverse = Enumerable.Range(0, arcs.Length).Select(arc => arc ^ 1).ToArray();
        var values = arcs.Select(_ => 1.0).ToArray();
        var growth = 0.0;
        for (var round = 0; round < 3000; round++)
        {
            var inflow = new double[graph.NodeCount];
            for (var arc = 0; arc < arcs.Length; arc++) inflow[arcs[arc].Item2] += values[arc];
            var next = arcs.Select((ends, arc) => values[arc] + Math.Max(0, inflow[ends.Item1] - values[reverse[arc]]))
                .ToArray();
            growth = next.Sum();
            values = Array.ConvertAll(next, value => value / growth);
        }
        return growth - 1;
    }
}
