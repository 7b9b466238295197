using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Sets;

/// <summary>
/// A user's own order, held to the same terms as an algorithm's draft: a limit or a budget, and the put-back.
/// </summary>
internal static class OwnOrder
{
    public static Finding Follow(NodeProblem problem, SolveOptions options, RunContext run)
    {
        var order = Affordable(options.Targets, problem.Cost, options.Budget);
        var reached = IncrementalComponents.Without(problem.Graph, order, run).Largest();
        if (reached <= options.ComponentLimit) order = Refill.ShortestPrefix(problem, order, run);

        // Without a limit of its own, the put-back keeps to the one that the order reached.
        var kept = problem.Decycle ? problem : problem with { Limit = options.ComponentLimit ?? reached };
        var attack = options.Reinsert ? Attack.Trimmed(kept, order, run) : Attack.Of(problem, order);
        return new(attack, options.Budget is null ? options.ComponentLimit : reached);
    }

    /// <summary>The longest start of the order that the budget pays for.</summary>
    public static int[] Affordable(int[] order, Func<int, double> cost, double? budget)
    {
        if (budget is not { } most) return order;
        var spent = 0.0;
        return [.. order.TakeWhile(target => !Costs.IsBelow(most, spent += cost(target)))];
    }
}
