using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Tests.Support;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Tests.Methods;

public class PortfolioTests
{
    [Fact]
    public void It_spends_a_budget_optimally_on_small_graphs()
    {
        var random = new Random(11);
        for (var trial = 0; trial < 60; trial++)
        {
            var graph = SampleGraphs.Any(11, random);
            var options =
                SampleOptions.Any("portfolio", graph, random) with
                {
                    Objective = Objective.Dismantle,
                    ComponentLimit = null,
                };
            options = options with { Budget = random.Next(options.GivenCosts is null ? 5 : 15) };
            (int, double) Score(int[] set) =>
                (Math.Max(1, BruteForce.State(graph, set).Largest), BruteForce.Cost(options, set));
            var affordable = BruteForce.Sets(graph, options)
                .Where(set => BruteForce.Cost(options, set) <= options.Budget);

            Assert.Equal((trial, affordable.Min(Score)), (trial, Score(graph.Solve(options).Targets)));
        }
    }

    [Fact]
    public void It_is_never_worse_than_bpd()
    {
        var random = new Random(12);
        for (var trial = 0; trial < 40; trial++)
        {
            var graph = SampleGraphs.Any(500, random);
            var options = SampleOptions.Any("portfolio", graph, random) with { Effort = Effort.Fast };
            var bpd = graph.Solve(options with { Algorithm = "bpd" });

            Assert.InRange(graph.Solve(options).Trajectory.Cost[^1], 0, bpd.Trajectory.Cost[^1]);
        }
    }

    [Fact]
    public void It_cuts_a_lattice_better_than_straight_lines_do_and_alike_on_any_threads()
    {
        // Two lines each way cost 92 nodes, and leave nine squares of at most 8 × 8.
        var lattice = SampleGraphs.Lattice(24);
        var options = new SolveOptions { Algorithm = "portfolio", ComponentLimit = 64 };
        var targets = lattice.Solve(options, threads: 3).Targets;

        Assert.InRange(targets.Length, 1, 80);
        Assert.Equal(targets, lattice.Solve(options, threads: 1).Targets);
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(300, null)]
    [InlineData(300, 500.0)]
    public void A_time_limit_still_gives_a_valid_set(int milliseconds, double? budget)
    {
        var graph = SampleGraphs.Lattice(200);
        var solution = graph.Solve(new SolveOptions
        {
            Algorithm = "portfolio",
            Effort = Effort.Thorough,
            ComponentLimit = budget is null ? 400 : null,
            Budget = budget,
            TimeLimit = TimeSpan.FromMilliseconds(milliseconds),
        }, threads: 2);

        Assert.InRange(BruteForce.State(graph, solution.Targets).Largest, 1, solution.ComponentLimit!.Value);
    }

    [Theory]
    [InlineData(30_000, false, true)]
    [InlineData(30_000, true, false)]
    [InlineData(300, false, false)]
    public void It_stops_early_only_if_a_large_set_gains_nothing(int nodes, bool isThorough, bool stops)
    {
        var problem = new NodeProblem(SampleGraphs.Ring(nodes), new SolveOptions { ComponentLimit = 1 });
        var incumbent = new Incumbent(
            problem, Attack.Of(problem, [.. Enumerable.Range(0, nodes / 2).Select(node => 2 * node)]));
        var run = RunContext.Default;
        var budget = new WorkBudget(5_000_000, run);
        new DismantlingSearch(problem, new DismantlingOperators(problem, run), incumbent, budget, new Rng(1), run)
            .Run(isThorough ? Effort.Thorough : Effort.Normal);

        Assert.Equal((stops, nodes / 2), (budget.Used < 0.2, incumbent.Best.Targets.Length));
    }

    [Fact]
    public void A_dissection_on_a_team_is_valid_and_alike_on_any_threads()
    {
        var random = new Random(13);
        for (var trial = 0; trial < 30; trial++)
        {
            var graph = SampleGraphs.Any(600, random);
            var problem = new NodeProblem(
                graph, SampleOptions.Any("portfolio", graph, random) with { Objective = Objective.Dismantle });
            problem = problem with { Limit = Math.Max(problem.ProtectedAlone().Largest(), 1 + random.Next(40)) };
            int[] Dissect(int threads)
            {
                using var team = new WorkerTeam(threads);
                var run = RunContext.Default with { Team = team };
                return new DismantlingOperators(problem, run).FromSeparatorsOnTeam(new Rng(trial), run).Targets;
            }

            var targets = Dissect(1);
            Assert.InRange(BruteForce.State(graph, targets).Largest, 0, problem.Limit);
            Assert.Empty(targets.Intersect(problem.Protected));
            Assert.Equal(targets, Dissect(trial % 2 == 0 ? 2 : 5));
        }
    }

    [Theory]
    [InlineData(1e8)]
    [InlineData(1e13)]
    public void The_incumbent_compares_true_costs(double unit)
    {
        var options = new SolveOptions { ComponentLimit = 1, Cost = CostModel.Given, GivenCosts = [unit + 1, unit] };
        var problem = new NodeProblem(SampleGraphs.Of(2, [(0, 1)]), options);
        var incumbent = new Incumbent(problem, Attack.Of(problem, [1]));

        incumbent.Cross([Attack.Of(problem, [0])], RunContext.Default);

        Assert.Equal([1], incumbent.Best.Targets);
    }

    [Fact]
    public void A_crossover_takes_the_better_side_of_each_region()
    {
        // 0─1─2─[3]─4─5─6, with a limit of 1: each set is wasteful on one side of the shared target.
        var path = SampleGraphs.Of(7, Enumerable.Range(0, 6).Select(node => (node, node + 1)));
        var problem = new NodeProblem(path, new SolveOptions { ComponentLimit = 1 });

        Assert.Equal([1, 3, 5], PartitionCrossover.Of(problem, [0, 2, 3, 5], [1, 3, 4, 6], RunContext.Default).Order());
    }
}
