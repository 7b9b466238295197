using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Searches.Feedback;
using NetAttack.Solvers.Tests.Support;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Tests.Searches;

public class FeedbackTests
{
    private static readonly SolveOptions Decycle = new() { Algorithm = "portfolio", Objective = Objective.Decycle };
    private static readonly RunContext Run = RunContext.Default;

    [Fact]
    public void Small_graphs_get_their_optimum_and_a_proof()
    {
        foreach (var (graph, options) in Samples(40, count: 150, mostNodes: 11))
        {
            var solution = graph.Solve(options);
            var least = BruteForce.LeastCost(graph, options);

            Assert.Equal(least, BruteForce.Cost(options, solution.Targets), 9);
            Assert.Equal(least, solution.LowerBound!.Value, 9);
            Assert.True(solution.IsOptimal);
        }
    }

    [Fact]
    public void Branching_alone_finds_the_optimum_and_no_bound_passes_it()
    {
        foreach (var (graph, options) in Samples(41, count: 200, mostNodes: 11))
        {
            var problem = new NodeProblem(graph, options);
            var least = BruteForce.LeastCost(graph, options);
            var reduction = new Kernelization(Run);
            var whole = FeedbackKernel.Of(problem) with { Price = Prices(problem) };
            whole = whole.WithoutBridges(Run) ?? whole;
            var found = new BranchAndReduce(CostGranularity.Of(whole.Price), new WorkBudget(long.MaxValue, Run), Run)
                .CheapestBelow(whole, double.MaxValue)!.Value;
            var parts = reduction.Reduce(whole).Components(Run);

            Assert.True(BruteForce.Reaches(graph, options, found.Nodes));
            Assert.Equal(least, problem.Cost(found.Nodes), 9);
            Func<FeedbackKernel, double>[] bounds =
            [
                new CombinatorialBounds(Run).ByDegrees,
                new CombinatorialBounds(Run).ByCliques,
                part => new LinearRelaxation(part, 1).Bound(new WorkBudget(200_000, Run), _ => false, Run),
            ];
            Assert.All(bounds, bound => Assert.InRange(reduction.Cost + parts.Sum(bound), 0, least + 1e-9));
        }
    }

    [Fact]
    public void Both_annealing_moves_keep_a_multigraph_free_of_cycles()
    {
        var random = new Random(42);
        for (var trial = 0; trial < 40; trial++)
        {
            var graph = SampleGraphs.Er(80, 3 + random.Next(4), trial);
            double[] prices = [.. Enumerable.Range(0, 80).Select(_ => 1.0 + (trial % 2 * random.Next(3)))];
            var kernel = new Kernelization(Run).Reduce(new FeedbackKernel(graph, prices, [.. Enumerable.Range(0, 80)]));
            var multigraph = new Multigraph(kernel.Graph, Run);
            int[] all = [.. Enumerable.Range(0, kernel.Graph.NodeCount)];
            var schedule = new Schedule(new(1, 0.1), 50_000);
            var first = new ReinsertionAnnealer(multigraph.Singles, kernel.Price);
            var second = new ReinsertionAnnealer(multigraph.Singles, kernel.Price);
            int[][] results =
            [
                first.Run(new CycleMove(first, multigraph, kernel.Price, new(trial)), all, schedule, 1, Run),
                second.Run(new ForestMove(second, multigraph, kernel.Price, new(trial)), all, schedule, 1, Run),
            ];
            foreach (var targets in results)
            {
                Assert.Equal(0, IncrementalComponents.Without(kernel.Graph, targets, Run).Cycles);
                Assert.InRange(targets.Length, 0, 2 * all.Length / 3);
            }
        }
    }

    [Fact]
    public void The_set_is_minimal_and_lies_between_its_bound_and_bpd()
    {
        foreach (var (graph, options) in Samples(43, count: 30, mostNodes: 200))
        {
            var solution = graph.Solve(options with { Effort = Effort.Fast });
            var cost = BruteForce.Cost(options, solution.Targets);
            var bound = solution.LowerBound!.Value;
            var costByBpd = graph.Solve(options with { Algorithm = "bpd" }).Trajectory.Cost[^1];

            Assert.InRange(cost, bound - 1e-9, costByBpd + 1e-9);
            Assert.Equal(cost < bound + 1e-9, solution.IsOptimal);
            Assert.Equal(cost > 0, bound > 0);
            Assert.True(options.GivenCosts is not null || double.IsInteger(bound));
            Assert.DoesNotContain(
                solution.Targets, node => BruteForce.Reaches(graph, options, solution.Targets.Except([node])));
        }
    }

    [Fact]
    public void Costs_that_differ_in_the_tenth_digit_are_told_apart()
    {
        var clique = SampleGraphs.Of(4, [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)]);
        var solution = clique.Solve(
            Decycle with { Cost = CostModel.Given, GivenCosts = [1e9 + 3, 1e9 + 1, 1e9 + 2, 1e9] });

        Assert.Equal([1, 3], solution.Targets.Order());
        Assert.Equal(2e9 + 1, solution.LowerBound);
    }

    [Fact]
    public void Many_components_give_the_same_set_on_any_threads()
    {
        var edges = Enumerable.Range(0, 6)
            .SelectMany(copy => SampleGraphs.Regular(copy == 0 ? 400 : 100, 5, copy).Edges()
                .Select(edge => (edge.Item1 + (400 * copy), edge.Item2 + (400 * copy))));
        var graph = SampleGraphs.Of(2400, edges);
        var options = Decycle with { Effort = Effort.Fast };
        var one = graph.Solve(options);
        var three = graph.Solve(options, threads: 3);

        Assert.Equal(one.Targets, three.Targets);
        Assert.Equal(one.LowerBound, three.LowerBound);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(300)]
    public void A_time_limit_still_gives_a_set_and_a_bound(int milliseconds)
    {
        var graph = SampleGraphs.Regular(5000, 6);
        var solution = graph.Solve(
            Decycle with { Effort = Effort.Thorough, TimeLimit = TimeSpan.FromMilliseconds(milliseconds) }, 2);

        Assert.Equal(0, BruteForce.State(graph, solution.Targets).Loops);
        Assert.InRange(solution.LowerBound!.Value, 2001, solution.Targets.Length - 1);
        Assert.False(solution.IsOptimal);
    }

    [Fact]
    public void Bridges_are_dropped_and_double_edges_are_kept()
    {
        // A double edge 0=1, a bridge 1-2, and a triangle 2-3-4.
        var graph = new Graph([0, 2, 5, 8, 10, 12], [1, 1, 0, 0, 2, 1, 3, 4, 2, 4, 2, 3]);
        var kernel = new FeedbackKernel(graph, [1, 1, 1, 1, 1], [0, 1, 2, 3, 4]).WithoutBridges(Run)!;

        Assert.Equal([(0, 1), (0, 1), (2, 3), (2, 4), (3, 4)], kernel.Graph.Edges());
        Assert.Null(kernel.WithoutBridges(Run));
    }

    private static double[] Prices(NodeProblem problem) => [.. Enumerable.Range(0, problem.Count)
        .Select(node => problem.IsProtected(node) ? double.PositiveInfinity : problem.Cost(node))];

    // Half of the costs are not whole numbers.
    private static IEnumerable<(Graph Graph, SolveOptions Options)> Samples(int seed, int count, int mostNodes)
    {
        for (var random = new Random(seed); count > 0;)
        {
            var graph = SampleGraphs.Any(mostNodes, random);
            if (SampleOptions.Any("portfolio", graph, random) is not { Objective: Objective.Decycle } options) continue;
            var unit = count % 2 == 0 ? 1 : 0.37;
            count--;
            var costs = options.GivenCosts?.Select(cost => cost * unit).ToArray();
            yield return (graph, options with { GivenCosts = costs });
        }
    }
}
