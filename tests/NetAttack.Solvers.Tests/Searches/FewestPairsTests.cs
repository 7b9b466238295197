using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Searches.Budgets;
using NetAttack.Solvers.Searches.Pairs;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Tests.Support;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Tests.Searches;

public class FewestPairsTests
{
    private static readonly SolveOptions Fast = new() { Budget = 30, Effort = Effort.Fast };

    [Fact]
    public void It_proves_the_optimum_of_small_graphs()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            var graph = SampleGraphs.Any(10, random);
            var options = AnyOptions(graph, random);
            var finding = Find(graph, options);

            AssertSound(graph, options, finding.Attack.Targets);
            Assert.Equal(
                (trial, Fewest(graph, options), true),
                (trial, Pairs(graph, finding.Attack.Targets), finding.IsOptimal));
        }
    }

    [Fact]
    public void The_search_alone_finds_the_optimum_that_enumeration_does()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 40; trial++)
        {
            var graph = SampleGraphs.Er(22, 2 + (trial % 4), trial);
            var costs = Enumerable.Range(0, 22).Select(_ => trial % 2 == 0 ? 2.0 : random.Next(1, 5)).ToArray();
            var options = new SolveOptions
            {
                Cost = CostModel.Given,
                GivenCosts = costs,
                Protected = [trial % 22, 3],
                Budget = 9,
            };
            var repair = new BudgetRepair(new NodeProblem(graph, options), 9);
            var all = new PairsEnumeration(repair);
            var search = new PairsSearch(repair, repair.Repair([], RunContext.Default), new(), new Rng(trial));

            all.Run(RunContext.Default);
            search.Run(new WorkBudget(3_000_000, RunContext.Default), floor: 0, RunContext.Default);

            AssertSound(graph, options, search.Best.Targets);
            Assert.Equal((trial, Pairs(graph, all.Best)), (trial, Pairs(graph, search.Best.Targets)));
        }
    }

    [Fact]
    public void It_is_never_worse_than_the_portfolio_for_the_budget()
    {
        var random = new Random(3);
        for (var trial = 0; trial < 40; trial++)
        {
            var graph = SampleGraphs.Any(120, random);
            var options = AnyOptions(graph, random);
            var portfolio = WorstFailures.Find(
                new NodeProblem(graph, options), options, RunContext.Default).Attack.Targets;
            var targets = Find(graph, options).Attack.Targets;

            AssertSound(graph, options, targets);
            Assert.True(Pairs(graph, targets) <= Pairs(graph, portfolio), $"trial {trial}");
        }
    }

    [Fact]
    public void It_cuts_more_off_a_giant_than_the_portfolio_and_claims_no_proof()
    {
        var graph = SampleGraphs.Er(400, 5);
        var portfolio = WorstFailures.Find(new NodeProblem(graph, Fast), Fast, RunContext.Default).Attack.Targets;
        var finding = Find(graph, Fast);

        Assert.True(Pairs(graph, finding.Attack.Targets) < Pairs(graph, portfolio));
        Assert.False(finding.IsOptimal);
    }

    [Fact]
    public void Leaving_no_pair_is_optimal_and_takes_no_needless_target()
    {
        var graph = SampleGraphs.Lattice(10);
        var options = Fast with { Budget = 90 };
        var finding = Find(graph, options);

        AssertSound(graph, options, finding.Attack.Targets);
        Assert.Equal((0, true), (Pairs(graph, finding.Attack.Targets), finding.IsOptimal));
    }

    [Theory]
    [InlineData(2, 30)]
    [InlineData(6, 30)]
    [InlineData(3, 2)]
    public void Neither_threads_nor_the_unit_of_cost_change_the_set(double meanDegree, int budget)
    {
        var graph = SampleGraphs.Er(200, meanDegree);
        var progress = new List<double>();
        SolveOptions In(double unit) => Fast with
        {
            Budget = budget * unit,
            Cost = CostModel.Given,
            GivenCosts = [.. Enumerable.Range(0, 200).Select(node => (1 + (node % 3)) * unit)],
        };
        using var team = new WorkerTeam(3);
        var run = new RunContext(team, (_, done) => progress.Add(done), CancellationToken.None);

        var targets = Find(graph, In(1)).Attack.Targets;

        Assert.Equal(targets, Find(graph, In(1), run).Attack.Targets);
        Assert.Equal(targets, Find(graph, In(1024)).Attack.Targets);
        Assert.All(progress.Zip(progress.Skip(1)), step => Assert.True(step.Second >= step.First - 1e-9));
    }

    [Theory]
    [InlineData(2, 1e300)]
    [InlineData(5, 1e300)]
    [InlineData(2, 1e-300)]
    [InlineData(5, 1e-300)]
    public void A_few_extreme_costs_do_as_well_as_protected_or_free_nodes(double meanDegree, double extreme)
    {
        var graph = SampleGraphs.Er(200, meanDegree);
        int[] few = [10, 20, 30];
        SolveOptions With(double cost) => Fast with
        {
            Budget = 15.5,
            Cost = CostModel.Given,
            GivenCosts = [.. Enumerable.Range(0, 200).Select(node => few.Contains(node) ? cost : 1)],
        };
        var plain = extreme > 1 ? With(1) with { Protected = few } : With(0);

        var targets = Find(graph, With(extreme)).Attack.Targets;

        AssertSound(graph, With(extreme), targets);
        Assert.InRange(Pairs(graph, targets), 0, 1.1 * Pairs(graph, Find(graph, plain).Attack.Targets));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(60)]
    public void A_time_limit_that_is_up_leaves_a_valid_set_and_no_proof(int budget)
    {
        var graph = SampleGraphs.Er(300, 3);
        var options = new SolveOptions { Budget = budget, Effort = Effort.Thorough, TimeLimit = TimeSpan.FromTicks(1) };
        var finding = Find(graph, options);

        AssertSound(graph, options, finding.Attack.Targets);
        Assert.NotEmpty(finding.Attack.Targets);
        Assert.False(finding.IsOptimal);
    }

    [Fact]
    public void Out_of_time_it_still_spends_the_budget_on_a_complete_graph_and_says_that_time_ran_out()
    {
        var edges = Enumerable.Range(0, 60).SelectMany(one => Enumerable.Range(0, one).Select(other => (one, other)));
        var run = RunContext.Default with { Meter = new() };

        var finding = Find(
            SampleGraphs.Of(60, edges), Fast with { Budget = 13, TimeLimit = TimeSpan.FromTicks(1) }, run);

        Assert.Equal(13, finding.Attack.Targets.Distinct().Count());
        Assert.False(finding.IsOptimal);
        Assert.True(run.Meter.TimeRanOut);
    }

    // The costs differ by less than the solvers' weights can show. The large graphs are searched, not enumerated.
    [Theory]
    [InlineData(1e8, 10, 100)]
    [InlineData(1e13, 10, 100)]
    [InlineData(1e8, 60, 3)]
    [InlineData(1e13, 60, 3)]
    public void The_budget_and_the_proof_hold_on_the_true_costs(double unit, int nodes, int trials)
    {
        var random = new Random(4);
        for (var trial = 0; trial < trials; trial++)
        {
            var graph = SampleGraphs.Er(nodes, 3, trial);
            var options = Fast with
            {
                Cost = CostModel.Given,
                GivenCosts = [.. Enumerable.Range(0, nodes).Select(_ => unit + random.Next(2))],
                Budget = (nodes / 5 * unit) + random.Next(2),
            };
            var finding = Find(graph, options);

            AssertSound(graph, options, finding.Attack.Targets);
            Assert.NotEmpty(finding.Attack.Targets);
            Assert.Equal(nodes == 10, finding.IsOptimal);
            if (finding.IsOptimal) Assert.Equal(Fewest(graph, options), Pairs(graph, finding.Attack.Targets));
        }
    }

    [Fact]
    public void It_can_be_cancelled_while_it_searches()
    {
        using var source = new CancellationTokenSource();
        var run = new RunContext(WorkerTeam.Solo, (_, done) => { if (done > 0.4) source.Cancel(); }, source.Token);

        Assert.ThrowsAny<OperationCanceledException>(() => Find(SampleGraphs.Er(300, 3), Fast, run));
    }

    private static Finding Find(Graph graph, SolveOptions options, RunContext? run = null) =>
        FewestPairs.Find(new NodeProblem(graph, options), options, run ?? RunContext.Default);

    private static SolveOptions AnyOptions(Graph graph, Random random)
    {
        var options = SampleOptions.Any("portfolio", graph, random);
        var budget = random.Next(1 + (graph.NodeCount * (options.GivenCosts is null ? 1 : 3))) / 2.0;
        return options with
        {
            Objective = Objective.Dismantle,
            ComponentLimit = null,
            Effort = Effort.Fast,
            Budget = budget,
        };
    }

    private static int Pairs(Graph graph, IEnumerable<int> targets)
    {
        var removed = targets.ToHashSet();
        var pairs = 0;
        for (var left = Enumerable.Range(0, graph.NodeCount).Except(removed).ToHashSet(); left.Count > 0;)
        {
            var component = BruteForce.Distances(graph, left.First(), removed).Keys;
            left.ExceptWith(component);
            pairs += component.Count * (component.Count - 1) / 2;
        }
        return pairs;
    }

    private static int Fewest(Graph graph, SolveOptions options) =>
        BruteForce.Sets(graph, options)
            .Where(set => BruteForce.Cost(options, set) <= options.Budget)
            .Min(set => Pairs(graph, set));

    // Within the budget, without repeats or protected nodes, and every target has a neighbour left to be parted from.
    private static void AssertSound(Graph graph, SolveOptions options, int[] targets)
    {
        Assert.True(BruteForce.Cost(options, targets) <= options.Budget);
        Assert.Equal(targets, targets.Except(options.Protected));
        Assert.All(targets, target => Assert.NotEmpty(graph.Neighbours(target).ToArray().Except(targets)));
    }
}
