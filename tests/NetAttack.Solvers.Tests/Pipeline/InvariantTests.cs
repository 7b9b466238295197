using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Tests.Support;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Tests.Pipeline;

/// <summary>What every algorithm promises.</summary>
public class InvariantTests
{
    public static TheoryData<string> Drafting { get; } = ["bpd", "ci", "corehd", "degree", "random", "betweenness"];

    public static TheoryData<string> All { get; } =
        [.. Catalogue.All.Where(algorithm => algorithm.ChoosesTargets).Select(algorithm => algorithm.Name)];

    [Theory, MemberData(nameof(All))]
    public void The_set_reaches_the_goal_spares_protected_nodes_and_has_nothing_to_spare(string algorithm)
    {
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            var graph = SampleGraphs.Any(60, random);
            var options = SampleOptions.Any(algorithm, graph, random) with { Effort = Effort.Fast };
            var targets = graph.Solve(options).Targets;

            Assert.True(BruteForce.Reaches(graph, options, targets));
            Assert.Empty(targets.Intersect(options.Protected));
            Assert.All(targets, spare => Assert.False(BruteForce.Reaches(graph, options, targets.Except([spare]))));
        }
    }

    [Theory, MemberData(nameof(Drafting))]
    public void The_native_order_is_the_draft_less_the_nodes_put_back(string algorithm)
    {
        var random = new Random(2);
        for (var trial = 0; trial < 100; trial++)
        {
            var graph = SampleGraphs.Any(200, random);
            var options = SampleOptions.Any(algorithm, graph, random);
            var final = graph.Solve(options);
            var draft = graph.Solve(options with { Reinsert = false });

            Assert.True(BruteForce.Reaches(graph, options, draft.Targets));
            Assert.Equal(draft.Targets.Length, final.DraftCount);
            Assert.Equal(draft.Targets.Where(final.Targets.Contains), final.Targets);
        }
    }

    [Theory, MemberData(nameof(Drafting))]
    public void A_graph_within_the_limit_needs_no_draft(string algorithm)
    {
        var options = new SolveOptions { Algorithm = algorithm, ComponentLimit = 25, Reinsert = false };

        Assert.Empty(SampleGraphs.Lattice(5).Solve(options).Targets);
    }

    [Theory, MemberData(nameof(All))]
    public void The_seed_decides_the_targets_and_the_thread_count_does_not(string algorithm)
    {
        var graph = SampleGraphs.Er(80_000, 3.5);
        var options = new SolveOptions
        {
            Algorithm = algorithm,
            ComponentLimit = 800,
            Effort = Effort.Fast,
            Radius = 2,
        };
        if (algorithm == "betweenness")
        {
            graph = SampleGraphs.Lattice(20);
            options = options with { ComponentLimit = 2 };
        }
        var alone = graph.Solve(options).Targets;

        Assert.Equal(alone, graph.Solve(options, threads: 3).Targets);
        Assert.NotEqual(alone, graph.Solve(options with { Seed = 2 }, threads: 2).Targets);
    }

    [Theory, MemberData(nameof(All))]
    public void The_unit_of_cost_does_not_matter(string algorithm)
    {
        var graph = SampleGraphs.Er(1500, 4);
        int[] Targets(double unit) => graph.Solve(new SolveOptions
        {
            Algorithm = algorithm,
            ComponentLimit = 30,
            Adaptive = algorithm != "betweenness",
            Effort = Effort.Fast,
            Cost = CostModel.Given,
            GivenCosts = [.. Enumerable.Range(0, 1500).Select(node => unit * (node % 7))],
        }).Targets;

        Assert.All([0.01, 1e-200, 3.3e150], unit => Assert.Equal(Targets(1), Targets(unit)));
    }

    [Theory, MemberData(nameof(All))]
    public void A_budget_is_never_overspent(string algorithm)
    {
        var random = new Random(3);
        for (var trial = 0; trial < 40; trial++)
        {
            var graph = SampleGraphs.Any(60, random);
            var options = SampleOptions.Any(algorithm, graph, random) with { Effort = Effort.Fast };
            options = options with { Objective = Objective.Dismantle, ComponentLimit = null, Budget = random.Next(30) };
            var solution = graph.Solve(options);

            Assert.InRange(BruteForce.Cost(options, solution.Targets), 0, options.Budget.Value);
            Assert.Equal(BruteForce.State(graph, solution.Targets).Largest, solution.ComponentLimit);
        }
    }

    [Theory, MemberData(nameof(All))]
    public void Progress_moves_forward_and_cancelling_stops_the_solve(string algorithm)
    {
        var graph = SampleGraphs.Er(algorithm == "betweenness" ? 300 : 3000, 4);
        var options = new SolveOptions { Algorithm = algorithm, ComponentLimit = 30, Effort = Effort.Fast };
        var fractions = new List<double>();
        Solver.Solve(graph, options, 1, (_, fraction) => fractions.Add(fraction), CancellationToken.None);
        Assert.Equal(fractions.Order(), fractions);
        Assert.True(fractions.Distinct().Count() > 5);

        using var cancellation = new CancellationTokenSource();
        void CancelOnceUnderWay(string phase, double fraction)
        {
            if (fraction > 0.1) cancellation.Cancel();
        }
        Assert.ThrowsAny<OperationCanceledException>(
            () => Solver.Solve(graph, options, 2, CancelOnceUnderWay, cancellation.Token));
    }
}
