using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Tests.Support;

namespace NetAttack.Solvers.Tests.Analysis;

public class TrajectoryTests
{
    [Fact]
    public void Every_step_matches_a_count_from_scratch()
    {
        var random = new Random(7);
        for (var trial = 0; trial < 80; trial++)
        {
            var graph = SampleGraphs.Any(50, random);
            var order = new Rng(trial).Permutation(graph.NodeCount)[..random.Next(graph.NodeCount + 1)];
            var solution = graph.Solve(
                new SolveOptions { Algorithm = "given", Targets = order, Reinsert = false, Cost = CostModel.Degree });
            var curve = solution.Trajectory;

            Assert.Equal(order, solution.Targets);
            for (var step = 0; step <= order.Length; step++)
            {
                Assert.Equal(
                    BruteForce.State(graph, order[..step]),
                    (curve.Largest[step], curve.SecondLargest[step], curve.Loops[step]));
                Assert.Equal(order[..step].Sum(graph.Degree), curve.Cost[step]);
                var gone = order[..step].ToHashSet();
                Assert.Equal(Distances(graph, gone).Count() / 2, curve.Pairs[step]);
            }
        }
    }

    [Fact]
    public void Efficiency_matches_the_distances_pair_by_pair()
    {
        var random = new Random(8);
        for (var trial = 0; trial < 10; trial++)
        {
            var graph = SampleGraphs.Any(150, random);
            var solution = graph.Solve(
                new SolveOptions { Algorithm = "degree", ComponentLimit = 3, Efficiency = true }, threads: 2);
            var curve = solution.Efficiency!;

            Assert.Equal((0, solution.Targets.Length, false), (curve.Removed[0], curve.Removed[^1], curve.Sampled));
            foreach (var (step, value) in curve.Removed.Zip(curve.Value))
            {
                var sum = Distances(graph, [.. solution.Targets[..step]]).Sum(distance => 1.0 / distance);
                Assert.Equal(sum / graph.NodeCount / (graph.NodeCount - 1), value, 1e-12);
            }
        }
    }

    [Fact]
    public void Sampled_efficiency_says_so_and_is_close()
    {
        // 10,000 paths of three nodes. The sum of 1/distance in each is 2.5.
        var graph = SampleGraphs.Of(
            30_000, Enumerable.Range(0, 30_000).Where(node => node % 3 != 0).Select(node => (node - 1, node)));
        var curve = GlobalEfficiency.Along(graph, new int[10], _ => new(graph, default), seed: 1, RunContext.Default);

        Assert.True(curve.Sampled);
        Assert.InRange(curve.Value[0] / (25_000 / (30_000 * 29_999 / 2.0)), 0.99, 1.01);
    }

    [Fact]
    public void Random_runs_fail_isolated_nodes_spare_protected_ones_and_repeat_on_any_threads()
    {
        // One link, and three isolated nodes of which one is protected. The link outlasts one failure in 1/2, and two
        // in 1/6.
        var graph = SampleGraphs.Of(5, [(0, 1)]);
        var options = new SolveOptions { Algorithm = "random", ComponentLimit = 1, Protected = [4], Runs = 3000 };
        var band = graph.Solve(options, threads: 3).Runs!;

        Assert.Equal([0, 1, 2, 3, 4], band.Removed);
        Assert.All(band.Mean.Zip([2, 1.5, 7 / 6.0, 1, 1]), mean => Assert.Equal(mean.Second, mean.First, 0.04));
        Assert.Equal([(2, 2), (1, 2), (1, 2), (1, 1), (1, 1)], band.Low.Zip(band.High));
        Assert.Equal(band.Mean, graph.Solve(options).Runs!.Mean);
    }

    [Fact]
    public void Pieces_are_numbered_from_the_largest()
    {
        // 0─1─[2]─3─4─5   6
        var graph = SampleGraphs.Of(7, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5)]);

        Assert.Equal([2, 2, 0, 1, 1, 1, 3], Components.Label(graph, [2]));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(100)]
    public void Thinning_keeps_the_ends_and_the_collapse(int points)
    {
        var largest = Enumerable.Range(0, 1000).Select(step => (step < 777 ? 5000 : 1000) - step).ToArray();
        var steps = Thinning.Steps(largest, points);

        Assert.InRange(steps.Length, points - 2, points);
        Assert.Equal(steps.Distinct().Order(), steps);
        Assert.Superset(new HashSet<int> { 0, 776, 777, 999 }, steps.ToHashSet());
    }

    /// <summary>Between every two nodes that are joined, once each way.</summary>
    private static IEnumerable<int> Distances(Graph graph, HashSet<int> gone) =>
        Enumerable.Range(0, graph.NodeCount)
            .Except(gone)
            .SelectMany(node => BruteForce.Distances(graph, node, gone).Values)
            .Where(distance => distance > 0);
}
