using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Links.Exact;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;
using static NetAttack.Solvers.Tests.Links.LinkCases;

namespace NetAttack.Solvers.Tests.Links;

public class LinkPortfolioTests
{
    private static readonly SolveOptions Fast = new() { Effort = Effort.Fast };

    [Fact]
    public void Tiny_graphs_get_the_optimum_for_a_limit_and_for_a_budget()
    {
        var random = new Random(1);
        for (var round = 0; round < 120; round++)
        {
            var graph = Sparse(random.Next(2, 9), random.Next(6), random);
            var problem = SomeProtected(graph, Costs(graph, random), random);
            var all = Enumerate(problem, double.MaxValue);
            var limit = AnyLimit(problem, random);
            var budget = all[random.Next(all.Count)].Cost;

            var cheapest = Find(problem, Fast with { ComponentLimit = limit });
            var least = all.Where(set => set.Largest <= limit).Min(set => set.Cost);
            Assert.Equal(least, cheapest.Attack.Cost, least * 1e-9);
            var worst = Find(problem, Fast with { Budget = budget });
            Assert.Equal(all.Where(set => set.Cost <= budget * (1 + 1e-12)).Min(set => set.Largest), worst.Limit);
            Assert.True(cheapest.IsOptimal && worst.IsOptimal);
        }
    }

    [Fact]
    public void Small_budgets_are_exact_and_prove_the_limits_they_reach()
    {
        var random = new Random(2);
        for (var round = 0; round < 30; round++)
        {
            var graph = round % 3 == 0
                ? SampleGraphs.Er(26, 2.4, round)
                : Sparse(random.Next(19, 26), random.Next(14), random);
            var free = random.Next(2 * graph.EdgeCount);
            double Cost(int link) => link == free ? 0 : 0.5 * random.Next(2, 6);
            double[]? costs = round % 2 == 0 ? null : [.. Enumerable.Range(0, graph.EdgeCount).Select(Cost)];
            var problem = SomeProtected(graph, costs, random);
            var budget = random.Next(1, costs is null ? 4 : 6);
            var all = Enumerate(problem, budget);
            var lowest = all.Min(set => set.Largest);

            var worst = Find(problem, Fast with { Budget = budget });
            Assert.Equal((lowest, true), (worst.Limit, worst.IsOptimal));
            var cheapest = Find(problem, Fast with { ComponentLimit = lowest });
            var least = all.Where(set => set.Largest == lowest).Min(set => set.Cost);
            Assert.Equal((least, true), (cheapest.Attack.Cost, cheapest.IsOptimal));
        }
    }

    [Fact]
    public void The_exact_search_needs_no_good_start()
    {
        var random = new Random(6);
        for (var round = 0; round < 300; round++)
        {
            var graph = Sparse(random.Next(4, 11), random.Next(10), random);
            double[]? costs = round % 2 == 0 ? null : [.. graph.Edges().Select(_ => (double)random.Next(5))];
            var problem = SomeProtected(graph, costs, random);
            var budget = random.Next(7);
            var best = new BudgetSearch(problem, budget, RunContext.Default);
            var unlimited = new WorkBudget(long.MaxValue, RunContext.Default);
            Assert.True(new BondSearch(problem, best, unlimited, RunContext.Default).Exhaust());
            Assert.Equal(Enumerate(problem, budget).Min(set => set.Largest), best.Largest);
        }
    }

    [Fact]
    public void Every_result_is_minimal_and_finishes_one_split_before_the_next()
    {
        var random = new Random(3);
        for (var round = 0; round < 60; round++)
        {
            var graph = SampleGraphs.Any(70, random);
            var problem = SomeProtected(graph, Costs(graph, random), random);
            var options = round % 2 == 0
                ? Fast with { ComponentLimit = AnyLimit(problem, random) }
                : Fast with { Budget = 0.5 * random.NextDouble() * problem.Cost(problem.Removable()) };
            if (round % 3 == 0) options = options with { TimeLimit = TimeSpan.FromTicks(1) };
            var finding = Find(problem, options);
            var cut = finding.Attack.Targets;
            AssertMinimal(graph, cut, finding.Limit!.Value);
            Assert.True(problem.Cost(cut) <= (options.Budget ?? double.MaxValue));

            // Whenever a component splits, every link that is gone lies between two components.
            for (var step = 1; step <= cut.Length; step++)
            {
                if (Sizes(graph, cut[..step]).Length == Sizes(graph, cut[..(step - 1)]).Length) continue;
                var labels = Components.Label(problem.Links.Without(cut.AsSpan(0, step)), []);
                Assert.Equal(cut[..step].Order(), problem.Links.Across(labels));
            }
        }
    }

    [Fact]
    public void A_budget_does_no_worse_than_taking_the_best_bridge_each_time()
    {
        var random = new Random(4);
        for (var round = 0; round < 16; round++)
        {
            var graph = Sparse(random.Next(60, 120), random.Next(25), random);
            double[]? costs = round % 2 == 0 ? null : [.. graph.Edges().Select(_ => (double)random.Next(1, 6))];
            var problem = new LinkProblem(graph, costs, null);
            var budget = random.Next(4, 25);
            var greedy = new List<int>();
            while (true)
            {
                var before = Sizes(graph, greedy)[0];
                var left = budget - problem.Cost([.. greedy]);
                double Gain(int link) => (before - Sizes(graph, [.. greedy, link])[0]) / problem.Cost(link);
                var (gain, link) = Enumerable.Range(0, graph.EdgeCount)
                    .Max(link => (problem.Cost(link) > left ? 0 : Gain(link), link));
                if (gain == 0) break;
                greedy.Add(link);
            }
            Assert.InRange(Find(problem, Fast with { Budget = budget }).Limit!.Value, 1, Sizes(graph, greedy)[0]);
        }
    }

    [Fact]
    public void A_link_that_splits_nothing_is_no_target()
    {
        var finding = Find(new LinkProblem(SampleGraphs.Lattice(20), null, null), Fast with { Budget = 1 });
        Assert.Equal((0, 400, true), (finding.Attack.Targets.Length, finding.Limit, finding.IsOptimal));
    }

    [Fact]
    public void A_lattice_is_cut_along_straight_lines()
    {
        var problem = new LinkProblem(SampleGraphs.Lattice(16), null, null);
        Assert.Equal(32, Find(problem, new SolveOptions { ComponentLimit = 64 }).Attack.Targets.Length);
        Assert.Equal(128, Find(problem, new SolveOptions { Budget = 16 }).Limit);
    }

    [Fact]
    public void A_budget_cuts_the_cheapest_pieces_off_a_dense_core()
    {
        // Rings of 5 to 24 nodes hang from a clique by two links each, so there is no bridge.
        var edges = Enumerable.Range(0, 60 * 60).Select(pair => (pair / 60, pair % 60)).ToList();
        var nodes = 60;
        for (var size = 5; size < 25; nodes += size++)
        {
            edges.AddRange(Enumerable.Range(0, size).Select(at => (nodes + at, nodes + ((at + 1) % size))));
            edges.AddRange([(nodes, size), (nodes + 2, size + 30)]);
        }
        var finding = Find(new LinkProblem(SampleGraphs.Of(nodes, edges), null, null), Fast with { Budget = 24 });
        Assert.Equal(nodes - Enumerable.Range(13, 12).Sum(), finding.Limit);
    }

    [Theory]
    [InlineData(30, null)]
    [InlineData(null, 60.0)]
    public void A_seed_gives_one_answer_on_any_threads_and_in_any_unit_and_progress_only_rises(
        int? limit, double? budget)
    {
        var graph = SampleGraphs.Er(500, 3);
        var random = new Random(5);
        var reports = new List<double>();
        double[] costs = [.. graph.Edges().Select(_ => (double)random.Next(5))];
        var options = Fast with { ComponentLimit = limit, Budget = budget };
        using var team = new WorkerTeam(3);
        var run = new RunContext(team, (_, done) => reports.Add(done), CancellationToken.None);

        var scaled = new LinkProblem(graph, [.. costs.Select(cost => 1024 * cost)], null);
        var shared = LinkPortfolio.Find(scaled, options with { Budget = 1024 * budget }, run);
        Assert.Equal(Find(new LinkProblem(graph, costs, null), options).Attack.Targets, shared.Attack.Targets);
        Assert.All(reports.Zip(reports.Skip(1)), pair => Assert.True(pair.First <= pair.Second + 1e-12));
    }

    [Theory]
    [InlineData(20, null)]
    [InlineData(null, 30.0)]
    public void A_time_limit_that_is_already_up_still_gives_a_valid_cut(int? limit, double? budget)
    {
        var graph = SampleGraphs.Er(200, 3);
        var options = new SolveOptions { ComponentLimit = limit, Budget = budget, TimeLimit = TimeSpan.FromTicks(1) };
        var finding = Find(new LinkProblem(graph, null, null), options);
        AssertMinimal(graph, finding.Attack.Targets, finding.Limit!.Value);
        Assert.NotEmpty(finding.Attack.Targets);
        Assert.False(finding.IsOptimal);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_time_limit_that_is_already_up_still_shrinks_cliques_that_have_no_bridge(int cliques)
    {
        const int size = 30;
        var pairs = Enumerable.Range(0, cliques * size * size)
            .Select(pair => (pair / size, (pair / (size * size) * size) + (pair % size)));
        var problem = new LinkProblem(SampleGraphs.Of(cliques * size, pairs), null, null);
        var options = new SolveOptions { Budget = cliques * size, TimeLimit = TimeSpan.FromTicks(1) };
        var run = new RunContext(WorkerTeam.Solo, null, CancellationToken.None);

        var finding = LinkPortfolio.Find(problem, options, run);

        Assert.Equal(size - 1, Sizes(problem.Graph, finding.Attack.Targets)[0]);
        Assert.True(run.Meter.TimeRanOut);
    }

    [Theory]
    [InlineData(1e8)]
    [InlineData(1e13)]
    public void Proofs_and_budgets_go_by_the_true_costs(double large)
    {
        var random = new Random(7);
        for (var round = 0; round < 20; round++)
        {
            // The costs differ by less than the heuristics' weights can show.
            var graph = Sparse(round % 2 == 0 ? 10 : 24, random.Next(8), random);
            var problem = SomeProtected(graph, [.. graph.Edges().Select(_ => large + random.Next(4))], random);
            var budget = (3 * large) + random.Next(5);
            var all = Enumerate(problem, 3.5 * large).FindAll(set => set.Cost <= budget);
            var lowest = all.Min(set => set.Largest);

            var worst = Find(problem, Fast with { Budget = budget });
            Assert.Equal((lowest, true), (worst.Limit, worst.IsOptimal));
            Assert.InRange(worst.Attack.Cost, 0, budget);
            var cheapest = Find(problem, Fast with { ComponentLimit = lowest });
            var least = all.Where(set => set.Largest == lowest).Min(set => set.Cost);
            Assert.Equal((least, true), (cheapest.Attack.Cost, cheapest.IsOptimal));
        }
    }

    [Fact]
    public void Protected_links_move_the_cut_of_a_lattice_to_the_one_line_that_is_left()
    {
        // Every link within the left or the right half is protected, so only the middle line can be cut.
        var graph = SampleGraphs.Lattice(16);
        var links = new LinkIndex(graph);
        int[] middle = links.Across([.. Enumerable.Range(0, 256).Select(node => node % 16 / 8)]);
        var problem = new LinkProblem(graph, null, null, [.. Enumerable.Range(0, links.Count).Except(middle)]);

        Assert.Equal(middle, Find(problem, Fast with { ComponentLimit = 200 }).Attack.Targets.Order());
        Assert.Equal(middle, Find(problem, Fast with { Budget = 100 }).Attack.Targets.Order());
        Assert.Empty(Find(problem, Fast with { Budget = 15 }).Attack.Targets);
    }

    private static Finding Find(LinkProblem problem, SolveOptions options)
    {
        var finding = LinkPortfolio.Find(problem, options, RunContext.Default);
        Assert.DoesNotContain(finding.Attack.Targets, problem.IsProtected);
        return finding;
    }
}
