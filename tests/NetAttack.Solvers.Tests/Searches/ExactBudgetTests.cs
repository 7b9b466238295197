using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Searches.Budgets;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Tests.Support;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Tests.Searches;

public class ExactBudgetTests
{
    [Fact]
    public void Small_graphs_get_the_cheapest_of_the_worst_sets_and_a_proof()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 400; trial++)
        {
            var graph = SampleGraphs.Any(11, random);
            var options = AnyOptions(graph, random, leastCost: 0, mostBought: 8);
            var solution = graph.Solve(options);

            Assert.Equal(
                (trial, Enumerated(graph, options), true),
                (trial, Score(graph, options, solution.Targets), solution.IsOptimal));
            Assert.Empty(solution.Targets.Intersect(options.Protected));
        }
    }

    [Fact]
    public void From_no_start_and_with_any_work_it_claims_only_what_enumeration_confirms()
    {
        var random = new Random(2);
        var proofs = 0;
        var attempts = 0;
        for (var trial = 0; trial < 200; trial++)
        {
            var graph = trial % 2 == 0
                ? SampleGraphs.Any(26, random)
                : SampleGraphs.Er(26, 2 + (2 * random.NextDouble()), trial);
            var options = AnyOptions(graph, random, leastCost: 3, mostBought: 3);
            var problem = new NodeProblem(graph, options);
            var best = Enumerated(graph, options);
            foreach (var work in new[] { 0, 500, 2000, long.MaxValue })
            {
                var search = new BudgetSearch(problem, options.Budget!.Value, RunContext.Default);
                var isProved = new BranchAndBound(problem, search, RunContext.Default).Run(work);
                proofs += isProved ? 1 : 0;
                attempts += 1;

                if (isProved) Assert.Equal((trial, best.Largest), (trial, search.Largest));
                if (work < long.MaxValue) continue;
                Assert.Equal((trial, best, true), (trial, Score(graph, options, search.Best.Targets), isProved));
            }
        }
        Assert.InRange(proofs, 250, attempts - 50);
    }

    [Fact]
    public void One_failure_is_exact_on_a_large_graph_at_the_least_effort()
    {
        var path = SampleGraphs.Of(200_001, Enumerable.Range(0, 200_000).Select(node => (node, node + 1)));
        var solution = path.Solve(new SolveOptions { Algorithm = "portfolio", Budget = 1, Effort = Effort.Fast });

        Assert.Equal((100_000, true), (Assert.Single(solution.Targets), solution.IsOptimal));
    }

    [Theory]
    [InlineData(40, false)]
    [InlineData(400, true)]
    public void Beyond_the_search_only_the_floor_is_a_proof(double budget, bool isOptimal)
    {
        var options = new SolveOptions { Algorithm = "portfolio", Budget = budget, Effort = Effort.Fast };
        var solution = SampleGraphs.Lattice(20).Solve(options);

        Assert.Equal((isOptimal, isOptimal), (solution.IsOptimal, solution.ComponentLimit == 1));
    }

    // Costs are whole multiples of a power of two, so that their sums are exact.
    private static SolveOptions AnyOptions(Graph graph, Random random, int leastCost, int mostBought)
    {
        var nodes = Enumerable.Range(0, graph.NodeCount).ToArray();
        var options = new SolveOptions
        {
            Algorithm = "portfolio",
            Budget = random.Next((2 * mostBought) + 2) / 2.0,
            Protected = random.Next(2) == 0 ? [] : [.. nodes.Where(_ => random.Next(4) == 0)],
        };
        if (random.Next(2) == 0) return options;
        var unit = Math.Pow(2, random.Next(-200, 200));
        var spread = random.Next(4) == 0 ? 1 : 7;
        double[] costs = [.. nodes.Select(_ => unit * (leastCost + random.Next(spread)))];
        return options with { Cost = CostModel.Given, GivenCosts = costs, Budget = unit * random.Next(4 * mostBought) };
    }

    private static (int Largest, double Cost) Score(Graph graph, SolveOptions options, int[] set) =>
        (Math.Max(1, BruteForce.State(graph, set).Largest), BruteForce.Cost(options, set));

    private static (int Largest, double Cost) Enumerated(Graph graph, SolveOptions options)
    {
        List<int[]> sets = [[]];
        foreach (var node in Enumerable.Range(0, graph.NodeCount).Except(options.Protected))
        {
            var wider = sets.ConvertAll(set => set.Append(node).ToArray());
            sets.AddRange(wider.Where(set => BruteForce.Cost(options, set) <= options.Budget));
        }
        return sets.Min(set => Score(graph, options, set));
    }
}
