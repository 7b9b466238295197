using NetAttack.Core.Graphs;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Tests.Support;

namespace NetAttack.Solvers.Tests.Searches;

/// <summary>Holds proofs, bounds and budgets against enumeration in decimal arithmetic, which does not round.</summary>
public class TrueCostTests
{
    public enum Kind { SomeFree, Cents, NearlyEqual, Huge, HugeWithQuarters, HugeBesideSmall }

    public static TheoryData<Kind> Kinds { get; } = [.. Enum.GetValues<Kind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_budget_is_never_overspent_and_its_proof_holds(Kind kind)
    {
        var random = new Random(50);
        foreach (var (graph, costs, options) in Samples(kind, count: 40, mostNodes: 9))
        {
            // The budget is the cost of some set, or one cent or one unit less.
            var step = kind == Kind.Cents ? 0.01m : 1;
            var budget = Math.Max(0, costs.Where(_ => random.Next(3) == 0).Sum() - (random.Next(2) * step));
            var solution = graph.Solve(options with { Budget = (double)budget });
            (int, decimal) Score(int[] set) => (Math.Max(1, BruteForce.State(graph, set).Largest), Sum(costs, set));
            var best = BruteForce.Sets(graph, options).Where(set => Sum(costs, set) <= budget).Min(Score);

            Assert.Equal(best, Score(solution.Targets));
            Assert.True(solution.IsOptimal);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_feedback_set_is_the_cheapest_and_its_bound_is_its_cost(Kind kind)
    {
        foreach (var (graph, costs, options) in Samples(kind, count: 40, mostNodes: 10))
        {
            var decycle = options with { Objective = Objective.Decycle };
            var solution = graph.Solve(decycle);
            var cheapest = BruteForce.Sets(graph, decycle).OrderBy(set => Sum(costs, set))
                .First(set => BruteForce.Reaches(graph, decycle, set));

            Assert.Equal(Sum(costs, cheapest), Sum(costs, solution.Targets));
            Assert.Equal((double)Sum(costs, cheapest), solution.LowerBound!.Value, tolerance: 1e-9);
            Assert.True(solution.IsOptimal);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void An_order_that_is_called_optimal_has_the_least_area(Kind kind)
    {
        foreach (var (graph, costs, options) in Samples(kind, count: 20, mostNodes: 6))
        {
            var solution = graph.Solve(options with { Objective = Objective.Area, ComponentLimit = 1 });
            decimal LastStep(int[] order) => costs[order[^1]] * BruteForce.State(graph, order).Largest;
            decimal LeastAfter(int[] start) => BruteForce.State(graph, start).Largest <= 1
                ? 0
                : Enumerable.Range(0, graph.NodeCount).Except(start)
                    .Min(node => LastStep([.. start, node]) + LeastAfter([.. start, node]));
            var area = Enumerable.Range(1, solution.Targets.Length).Sum(steps => LastStep(solution.Targets[..steps]));

            Assert.Equal(LeastAfter([]), area);
            Assert.True(solution.IsOptimal);
        }
    }

    private static decimal Sum(decimal[] costs, int[] set) => set.Sum(node => costs[node]);

    private static decimal AnyCost(Kind kind, Random random) => kind switch
    {
        Kind.SomeFree => random.Next(3),
        Kind.Cents => random.Next(1, 40) / 100m,
        Kind.NearlyEqual => 1e8m + random.Next(3),
        Kind.Huge => 1e13m + random.Next(20),
        Kind.HugeWithQuarters => 1e13m + (random.Next(20) / 4m),
        _ => (random.Next(2) * 1e13m) + random.Next(5),
    };

    private static IEnumerable<(Graph Graph, decimal[] Costs, SolveOptions Options)> Samples(
        Kind kind, int count, int mostNodes)
    {
        var random = new Random(51 + (int)kind);
        for (var trial = 0; trial < count; trial++)
        {
            // Reduction rules solve sparse graphs alone, so every second one is dense.
            var graph = trial % 2 == 0 ? SampleGraphs.Any(mostNodes, random) : SampleGraphs.Er(mostNodes, 4, trial);
            decimal[] costs = [.. Enumerable.Range(0, graph.NodeCount).Select(_ => AnyCost(kind, random))];
            var options = new SolveOptions
            {
                Algorithm = "portfolio",
                Cost = CostModel.Given,
                GivenCosts = Array.ConvertAll(costs, cost => (double)cost),
            };
            yield return (graph, costs, options);
        }
    }
}
