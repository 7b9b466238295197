using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Harms.Supply;

/// <summary>Answers a job's question about supply, by a search or by following an order.</summary>
internal static class SupplySolver
{
    /// <summary>The worst that the job's budget can do, or the cheapest way to its share.</summary>
    public static Finding Find(Problem problem, SolveOptions options, RunContext run)
    {
        var supply = SupplyProblem.Of(problem, options);
        var search = new SupplySearch(supply, options.Effort, options.Seed, options.TimeLimit, run);
        var found = options.Budget is { } budget
            ? search.Worst(budget, options.Alternatives)
            : search.Cheapest(options.Share!.Value) ?? throw new InvalidOperationException("No set meets the share.");
        var alternatives = found.Alternatives
            .Select(outage => new Alternative(outage.Failed, outage.Cost, supply.Loads.ToAmount(outage.Unserved)));
        return new(Attack.Of(problem, found.Outage.InOrder(supply)), Limit: null)
        {
            IsOptimal = found.IsOptimal,
            IsOrdered = true,
            Bound = options.Goal == Goal.Budget ? found.Bound : null,
            LowerBound = options.Goal == Goal.Limit ? found.Bound : null,
            Alternatives = options.Alternatives > 0 ? new([.. alternatives], found.IsComplete) : null,
        };
    }

    /// <summary>Follows an order until the share is unserved, or as far as the budget pays.</summary>
    public static Finding Follow(Problem problem, int[] order, SolveOptions options)
    {
        var supply = SupplyProblem.Of(problem, options);
        var taken = GivenOrder.AffordablePrefix(problem, order, options.Budget);
        var curve = SupplyState.Replay(supply, taken);
        var enough = curve[^1];
        if (options.Share is { } share && supply.Loads.ShareOfTotal(share) <= enough)
        {
            enough = supply.Loads.ShareOfTotal(share);
            taken = taken[..Array.FindIndex(curve, unserved => unserved >= enough)];
        }
        int[] kept = options.Reinsert ? [.. taken.Intersect(Outage.Trimmed(supply, taken, enough).Failed)] : taken;
        if (options.Order == TargetOrder.Early) kept = new Outage(kept, problem.Cost(kept), enough).InOrder(supply);
        return new(Attack.Of(problem, kept) with { DraftCount = taken.Length }, Limit: null) { IsOrdered = true };
    }
}
