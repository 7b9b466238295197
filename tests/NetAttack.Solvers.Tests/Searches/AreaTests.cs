using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Searches.Area;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Tests.Support;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Tests.Searches;

public class AreaTests
{
    [Fact]
    public void A_tiny_graph_gets_the_best_of_all_orders()
    {
        var random = new Random(30);
        for (var trial = 0; trial < 80; trial++)
        {
            var graph = SampleGraphs.Any(7, random);
            var options = WithLimit(graph, random);
            var finding = Find(graph, options);

            Assert.True(finding is { IsOptimal: true, IsOrdered: true });
            Assert.Equal(LeastByEnumeration(graph, options, []), CheckedArea(graph, options, finding.Attack.Targets));
        }
    }

    [Fact]
    public void The_search_comes_close_to_the_optimum_of_small_graphs()
    {
        var random = new Random(31);
        var found = 0.0;
        var least = 0.0;
        for (var trial = 0; trial < 40; trial++)
        {
            var graph = SampleGraphs.Any(14, random);
            var options = WithLimit(graph, random);
            var problem = new NodeProblem(graph, options);
            int[] everyNode = [.. Enumerable.Range(0, graph.NodeCount).Except(options.Protected)];
            var start = RemovalOrder.Interleaved(problem, everyNode, RunContext.Default);
            var search = new AreaSearch(problem, start, new AreaParameters(), new Deadline(null), new Rng(trial));
            search.Run(Effort.Normal, RunContext.Default);
            found += CheckedArea(graph, options, search.Best.Targets);
            least += CheckedArea(graph, options, Find(graph, options).Attack.Targets);
        }

        Assert.InRange(found, least, 1.02 * least);
    }

    [Fact]
    public void Block_reordering_comes_close_to_the_best_order_of_its_targets()
    {
        var random = new Random(33);
        var run = RunContext.Default;
        var found = 0.0;
        var least = 0.0;
        for (var trial = 0; trial < 40; trial++)
        {
            var graph = SampleGraphs.Any(12, random);
            var options = WithLimit(graph, random) with { ComponentLimit = 1, Protected = [] };
            var problem = new NodeProblem(graph, options);
            var best = RemovalOrder.Interleaved(problem, problem.Removable(), run);
            var others = problem.Removable().Except(best.Targets).ToArray();
            var reordering = new BlockReordering(problem, new WorkBudget(50_000, run), new Rng(trial), run);
            if (best.Area > 0) reordering.Improve(best, next => best = best.OrBetter(next));
            var exact = Find(graph, options with { Protected = others }).Attack.Targets;

            Assert.Empty(best.Targets.Intersect(others));
            found += CheckedArea(graph, options, best.Targets);
            least += CheckedArea(graph, options, exact);
        }

        Assert.InRange(found, least, 1.05 * least);
    }

    [Fact]
    public void It_is_never_worse_than_the_portfolio_in_early_order()
    {
        var random = new Random(32);
        for (var trial = 0; trial < 30; trial++)
        {
            var graph = SampleGraphs.Any(150, random);
            var options = WithLimit(graph, random) with { Effort = Effort.Fast };
            if (options.Protected.Length == 0)
                options = options with { ComponentLimit = 1 + (options.ComponentLimit / 4) };
            var early = CheckedArea(graph, options, graph.Solve(options).Targets);

            Assert.InRange(CheckedArea(graph, options, Find(graph, options).Attack.Targets), 0, early);
        }
    }

    [Fact]
    public void It_beats_early_order_on_a_lattice_and_alike_on_any_threads()
    {
        var lattice = SampleGraphs.Lattice(16);
        var options = new SolveOptions { Algorithm = "portfolio", ComponentLimit = 4, Effort = Effort.Fast };
        var finding = Find(lattice, options, threads: 3);
        var early = CheckedArea(lattice, options, lattice.Solve(options).Targets);

        Assert.InRange(CheckedArea(lattice, options, finding.Attack.Targets), 1, 0.95 * early);
        Assert.False(finding.IsOptimal);
        Assert.Equal(finding.Attack.Targets, Find(lattice, options).Attack.Targets);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(300)]
    public void A_time_limit_still_gives_a_valid_order(int milliseconds)
    {
        var graph = SampleGraphs.Lattice(100);
        var options = new SolveOptions { ComponentLimit = 400, Effort = Effort.Thorough };
        var targets = Find(
            graph, options with { TimeLimit = TimeSpan.FromMilliseconds(milliseconds) }, threads: 2).Attack.Targets;

        Assert.True(BruteForce.Reaches(graph, options, targets));
        Assert.False(BruteForce.Reaches(graph, options, targets[..^1]));
    }

    [Fact]
    public void Progress_moves_forward_and_the_search_can_be_cancelled()
    {
        using var cancellation = new CancellationTokenSource();
        var options = new SolveOptions { ComponentLimit = 10, Effort = Effort.Fast };
        var fractions = new List<double>();
        var run = new RunContext(WorkerTeam.Solo, (_, fraction) =>
        {
            fractions.Add(Math.Round(fraction, 9));
            if (fraction > 0.9) cancellation.Cancel();
        }, cancellation.Token);
        var problem = new NodeProblem(SampleGraphs.Er(200, 4), options);

        Assert.ThrowsAny<OperationCanceledException>(() => LeastArea.Find(problem, options, run));
        Assert.Equal(fractions.Order(), fractions);
    }

    private static SolveOptions WithLimit(Graph graph, Random random)
    {
        while (true)
        {
            if (SampleOptions.Any("portfolio", graph, random) is { Objective: Objective.Dismantle } options)
            {
                return options;
            }
        }
    }

    private static Finding Find(Graph graph, SolveOptions options, int threads = 1)
    {
        using var team = new WorkerTeam(threads);
        return LeastArea.Find(
            new NodeProblem(graph, options), options, new RunContext(team, null, CancellationToken.None));
    }

    private static double Step(Graph graph, SolveOptions options, int[] order) =>
        BruteForce.Cost(options, order[^1..]) * BruteForce.State(graph, order).Largest;

    private static double CheckedArea(Graph graph, SolveOptions options, int[] order)
    {
        Assert.Equal(order, order.Except(options.Protected));
        Assert.True(BruteForce.Reaches(graph, options, order));
        Assert.True(order.Length == 0 || !BruteForce.Reaches(graph, options, order[..^1]));
        return Enumerable.Range(1, order.Length).Sum(steps => Step(graph, options, order[..steps]));
    }

    private static double LeastByEnumeration(Graph graph, SolveOptions options, int[] start)
    {
        if (BruteForce.Reaches(graph, options, start)) return 0;
        return Enumerable.Range(0, graph.NodeCount)
            .Except([.. start, .. options.Protected])
            .Min(node => Step(graph, options, [.. start, node]) + LeastByEnumeration(graph, options, [.. start, node]));
    }
}
