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
        for (var trial = 0; trial < 150; trial++)
        {
            var graph = SampleGraphs.Any(50, random);
            var order = new Rng(trial).Permutation(graph.NodeCount)[..random.Next(graph.NodeCount + 1)];
            var solution = graph.Solve(new SolveOptions { Algorithm = "given", Targets = order, Reinsert = false, Cost = CostModel.Degree });
            var curve = solution.Trajectory;

            Assert.Equal(order, solution.Targets);
            for (var step = 0; step <= order.Length; step++)
            {
                Assert.Equal(
                    BruteForce.State(graph, order[..step]), (curve.Largest[step], curve.SecondLargest[step], curve.Loops[step]));
                Assert.Equal(order[..step].Sum(graph.Degree), curve.Cost[step]);
            }
        }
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
}
