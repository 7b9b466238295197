using NetAttack.Core.Runtime;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Searches.Budgets;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Tests.Support;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Tests.Searches;

public class WorstFailureTests
{
    private static readonly SolveOptions Fast = new() { Algorithm = "portfolio", Effort = Effort.Fast };
    private static readonly string[] Baselines = ["bpd", "ci", "corehd", "degree", "random", "betweenness"];

    [Fact]
    public void It_is_never_worse_than_another_algorithm()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 15; trial++)
        {
            var graph = SampleGraphs.Any(200, random);
            var options = SampleOptions.Any("portfolio", graph, random) with
            {
                Objective = Objective.Dismantle,
                ComponentLimit = null,
                Budget = random.Next(60),
                Effort = Effort.Fast,
                Radius = SolveOptions.DefaultRadius,
            };
            var ours = graph.Solve(options).ComponentLimit;

            Assert.All(Baselines, baseline =>
                Assert.True(ours <= graph.Solve(options with { Algorithm = baseline }).ComponentLimit));
        }
    }

    [Theory]
    [InlineData(4, false)]
    [InlineData(2, true)]
    public void On_a_large_graph_a_baseline_runs_only_if_it_can_pay_for_a_lower_limit(int ourCuts, bool isSearched)
    {
        const int nodes = 140_000;
        var problem = new NodeProblem(SampleGraphs.Ring(nodes), Fast);
        var run = RunContext.Default;
        var probes = 0;
        Attack Every(int step) => Attack.Of(problem, [.. Enumerable.Range(0, nodes).Where(node => node % step == 0)]);
        var search = new BudgetSearch(problem, 4, run);
        search.Offer(Every(nodes / ourCuts), run);
        new BaselineRuns(problem, 1, search, new BudgetParameters()).Bisect((probe, _) =>
        {
            probes++;
            return Every(probe.Limit + 1);
        }, run);

        Assert.Equal((isSearched, (nodes / 4) - 1), (probes > 1, search.Largest));
    }

    [Fact]
    public void The_greedy_always_takes_a_best_cut_node()
    {
        var graph = SampleGraphs.Er(200, 3);
        var (targets, largest) = new CutGreedy(new NodeProblem(graph, Fast), RunContext.Default)
            .Spend([], 10, int.MaxValue);

        Assert.Equal((10, BruteForce.State(graph, targets).Largest), (targets.Length, largest));
        for (var step = 0; step < targets.Length; step++)
        {
            int Left(int node) => BruteForce.State(graph, [.. targets[..step], node]).Largest;
            Assert.Equal(Enumerable.Range(0, 200).Min(Left), Left(targets[step]));
        }
        Assert.True(graph.Solve(Fast with { Budget = 10 }).ComponentLimit <= largest);
    }

    [Theory]
    [InlineData(1, 600, 13)]
    [InlineData(5, 40, 13)]
    [InlineData(2, 100, 1)]
    public void With_no_time_at_all_it_still_shrinks_every_large_component(int cliques, int size, int budgetPerClique)
    {
        var edges = Enumerable.Range(0, cliques * size)
            .SelectMany(node => Enumerable.Range(node - (node % size), node % size).Select(other => (node, other)));
        var graph = SampleGraphs.Of(cliques * size, edges);
        var solution = graph.Solve(Fast with { Budget = cliques * budgetPerClique, TimeLimit = TimeSpan.FromTicks(1) });
        var largest = BruteForce.State(graph, solution.Targets).Largest;

        Assert.InRange(solution.Targets.Length, cliques, cliques * budgetPerClique);
        Assert.InRange(largest, size - budgetPerClique, cliques == 1 ? size - budgetPerClique : size - 1);
    }

    [Fact]
    public void A_hurried_greedy_spends_a_large_budget_in_a_few_passes()
    {
        var graph = SampleGraphs.Er(20_000, 4);
        var problem = new NodeProblem(graph, Fast);
        var greedy = new CutGreedy(problem, RunContext.Default) { HurryAfter = new(TimeSpan.Zero) };
        var (targets, largest) = greedy.Spend([], 1000, int.MaxValue);

        Assert.Equal((1000, BruteForce.State(graph, targets).Largest), (targets.Length, largest));
        Assert.InRange(greedy.Work, 1, 6 * (graph.NodeCount + (2 * graph.EdgeCount)));
    }

    [Fact]
    public void It_finds_pieces_that_hang_by_two_or_three_nodes()
    {
        // Six cliques of 12 hang on a graph without cut nodes, by two and by three nodes in turn.
        var edges = SampleGraphs.Regular(3000, 6).Edges().ToList();
        for (var clique = 0; clique < 6; clique++)
        {
            var first = 3000 + (12 * clique);
            for (var node = first; node < first + 12; node++)
            {
                edges.AddRange(Enumerable.Range(first, node - first).Select(other => (node, other)));
                edges.Add((node, (10 * clique) + (node % (2 + (clique % 2)))));
            }
        }

        Assert.Equal(3000 - 15, SampleGraphs.Of(3072, edges).Solve(Fast with { Budget = 15 }).ComponentLimit);
    }

    [Fact]
    public void It_halves_a_strip_with_one_separator()
    {
        var strip = SampleGraphs.Of(9 * 201, Enumerable.Range(0, 9 * 201)
            .SelectMany(node => new[] { (node, node % 9 == 0 ? node : node - 1), (node, node < 9 ? node : node - 9) }));

        Assert.Equal(900, strip.Solve(Fast with { Budget = 9 }).ComponentLimit);
    }

    [Fact]
    public void Pairwise_refinement_evens_out_the_parts()
    {
        var problem = new NodeProblem(SampleGraphs.Ring(200), Fast);
        var run = RunContext.Default;
        var search = new BudgetSearch(problem, 4, run);
        search.Offer(Attack.Of(problem, [0, 30, 70, 120]), run);
        new PairwiseRefinement(problem, search, new WorkBudget(2_000_000, run), new Rng(1), run).Run();

        Assert.Equal((49, 4), (search.Largest, search.Best.Targets.Length));
    }

    [Fact]
    public void Every_cut_is_affordable_and_its_separator_cuts_off_its_side()
    {
        var random = new Random(2);
        var run = RunContext.Default;
        var count = 0;
        for (var trial = 0; trial < 100; trial++)
        {
            var graph = SampleGraphs.Any(80, random);
            var problem = new NodeProblem(graph, SampleOptions.Any("portfolio", graph, random));
            var cutter = new FlowCutter(problem, 12, new WorkBudget(100_000, run), run);
            var (mostEven, bestValue) = cutter.Sample(new Rng(trial));
            var grown = new SeedExpansion(problem, 12, new WorkBudget(100_000, run), run).Find(new Rng(trial));
            foreach (var cut in mostEven.Concat(bestValue).Concat(grown))
            {
                count++;
                Assert.InRange(problem.Cost(cut.Separator), 0, 12);
                Assert.Empty(cut.Separator.Intersect([.. problem.Protected, .. cut.Side]));
                Assert.Empty(cut.Side.SelectMany(node => graph.Neighbours(node).ToArray())
                    .Except([.. cut.Side, .. cut.Separator]));
            }
        }
        Assert.True(count > 500);
    }

    [Theory]
    [InlineData(8)]
    [InlineData(60)]
    public void Progress_moves_forward_and_the_thread_count_changes_nothing(double budget)
    {
        var graph = SampleGraphs.Er(300, 4);
        var options = Fast with { Budget = budget };
        var fractions = new List<double>();
        var alone = Solver.Solve(graph, options, 1, (_, fraction) => fractions.Add(fraction), CancellationToken.None);

        Assert.All(fractions.Zip(fractions.Skip(1)), step => Assert.True(step.First <= step.Second + 1e-12));
        Assert.Equal(alone.Targets, graph.Solve(options, threads: 3).Targets);
    }
}
