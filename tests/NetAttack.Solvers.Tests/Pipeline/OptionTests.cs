using NetAttack.Core;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Tests.Support;

namespace NetAttack.Solvers.Tests.Pipeline;

public class OptionTests
{
    [Theory]
    [InlineData("0.29", 100, 29)]
    [InlineData("0.01", 50, 1)]
    [InlineData("1", 7, 7)]
    public void Theta_is_applied_in_decimal(string theta, int nodes, int limit) =>
        Assert.Equal(limit, SolveOptions.LimitFor(decimal.Parse(theta, null), nodes));

    [Fact]
    public void Protected_nodes_that_alone_miss_the_goal_are_refused()
    {
        var ring = SampleGraphs.Ring(4);
        Solver.Validate(ring, new SolveOptions { ComponentLimit = 2, Protected = [0, 1] });

        var tooLarge = Assert.Throws<InputException>(
            () => Solver.Validate(ring, new SolveOptions { ComponentLimit = 2, Protected = [0, 1, 2] }));
        Assert.Contains("component of 3", tooLarge.Message);
        var looped = Assert.Throws<InputException>(
            () => Solver.Validate(ring, new SolveOptions { Objective = Objective.Decycle, Protected = [0, 1, 2, 3] }));
        Assert.Contains("cycle", looped.Message);
    }

    [Fact]
    public void The_early_order_keeps_the_set_and_lowers_the_area()
    {
        var graph = SampleGraphs.Lattice(40);
        var options = new SolveOptions { ComponentLimit = 30 };
        var native = graph.Solve(options);
        var early = graph.Solve(options with { Order = TargetOrder.Early });

        Assert.Equal(native.Targets.Order(), early.Targets.Order());
        Assert.True(early.Trajectory.Area(graph.NodeCount) < native.Trajectory.Area(graph.NodeCount));
    }

    [Fact]
    public void Degree_costs_make_bpd_choose_cheaper_nodes()
    {
        var graph = SampleGraphs.Er(5000, 5);
        var options = new SolveOptions { ComponentLimit = 50 };
        var aware = graph.Solve(options with { Cost = CostModel.Degree });

        Assert.Equal(aware.Targets.Sum(graph.Degree), aware.Trajectory.Cost[^1]);
        Assert.True(aware.Trajectory.Cost[^1] < graph.Solve(options).Targets.Sum(graph.Degree));
    }

    [Fact]
    public void A_budget_searches_on_the_limit()
    {
        // Four cuts leave 96 nodes of a ring in four arcs.
        var solution = SampleGraphs.Ring(100).Solve(new SolveOptions { Budget = 4 });

        Assert.Equal((4, 24), (solution.Targets.Length, solution.ComponentLimit));
    }

    [Fact]
    public void The_degree_baseline_always_takes_a_node_of_highest_current_degree()
    {
        var graph = SampleGraphs.Er(300, 5);
        var left = Enumerable.Range(0, 300).ToHashSet();
        int Degree(int node) => graph.Neighbours(node).ToArray().Count(left.Contains);
        var options = new SolveOptions { Algorithm = "degree", ComponentLimit = 5, Reinsert = false };

        foreach (var target in graph.Solve(options).Targets)
        {
            Assert.Equal(left.Max(Degree), Degree(target));
            left.Remove(target);
        }
    }
}
