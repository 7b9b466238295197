using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Sets;

/// <summary>Follows a fixed order of nodes or links as far as a limit needs, or as far as a budget pays.</summary>
internal static class GivenOrder
{
    public static Finding Follow(Problem problem, int[] order, SolveOptions options, RunContext run)
    {
        var taken = AffordablePrefix(problem, order, options.Budget);
        var reached = problem.LargestWithout(taken, run);
        if (reached <= options.ComponentLimit) taken = problem.ShortestPrefix(taken, run);

        // Without a limit of its own, reinsertion keeps to the one that the order reached.
        var kept = options.Objective == Objective.Dismantle
            ? problem with { Limit = options.ComponentLimit ?? reached }
            : problem;
        var attack = options.Reinsert ? Attack.Trimmed(kept, taken, run) : Attack.Of(problem, taken);
        return new(attack, options.Budget is null ? options.ComponentLimit : reached);
    }

    /// <summary>The longest start of the order that the budget pays for.</summary>
    public static int[] AffordablePrefix(Problem problem, int[] order, double? budget)
    {
        if (budget is not { } most) return order;
        var spent = 0.0;
        for (var length = 0; length < order.Length; length++)
        {
            spent += problem.Cost(order[length]);
            if (!Costs.Fit(spent, most)) return order[..length];
        }
        return order;
    }
}
