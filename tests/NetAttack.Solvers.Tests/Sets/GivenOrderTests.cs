using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Tests.Support;

namespace NetAttack.Solvers.Tests.Sets;

public class GivenOrderTests
{
    [Fact]
    public void An_order_is_cut_at_the_first_step_that_meets_the_limit_and_then_trimmed()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 100; trial++)
        {
            var graph = SampleGraphs.Any(40, random);
            var order = new Rng(trial).Permutation(graph.NodeCount)[..random.Next(graph.NodeCount + 1)];
            var options = new SolveOptions
            {
                Algorithm = "given",
                Targets = order,
                ComponentLimit = random.Next(1, 9),
                Reinsert = false,
            };
            var plain = graph.Solve(options);
            var trimmed = graph.Solve(options with { Reinsert = true }).Targets;

            var enough = Enumerable.Range(0, order.Length + 1)
                .FirstOrDefault(step => BruteForce.Reaches(graph, options, order[..step]), -1);
            Assert.Equal(enough < 0 ? order : order[..enough], plain.Targets);
            Assert.Equal(enough < 0, plain.Warnings.Any(warning => warning.Code == "limit_not_reached"));
            Assert.Equal(plain.Targets.Where(trimmed.Contains), trimmed);
            Assert.Equal(enough >= 0, BruteForce.Reaches(graph, options, trimmed));
            Assert.All(trimmed, spare => Assert.False(BruteForce.Reaches(graph, options, trimmed.Except([spare]))));
        }
    }

    [Fact]
    public void A_budget_stops_at_the_first_target_that_it_cannot_pay_for()
    {
        var options = new SolveOptions
        {
            Algorithm = "given",
            Targets = [0, 3, 1, 2],
            Reinsert = false,
            Cost = CostModel.Given,
            GivenCosts = [0.1, 5, 0, 0.2, 1, 1],
            Budget = 0.3,
        };
        var solution = SampleGraphs.Ring(6).Solve(options);

        Assert.Equal([0, 3], solution.Targets);
        Assert.Equal(2, solution.ComponentLimit);
    }
}
