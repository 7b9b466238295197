using NetAttack.Core;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Harms.Supply;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Pipeline;

/// <summary>Warnings for a result that could be mistaken for a sign of strength.</summary>
internal static class Shortfalls
{
    private const string NoTargetCode = "nothing_affordable";

    // Stored warnings of earlier releases have these words too.
    private const string BelowCheapest = "buys no target. The cheapest costs";

    /// <summary>Whether a job took no target because its budget is below every cost, and for no other reason.</summary>
    public static bool BudgetBuysNothing(IEnumerable<Warning> warnings) =>
        warnings.Any(warning => warning.Code == NoTargetCode && warning.Detail.Contains(BelowCheapest));

    public static IEnumerable<Warning> Of(
        Problem problem, Algorithm algorithm, SolveOptions options, Trajectory trajectory, bool timeRanOut)
    {
        if (timeRanOut)
        {
            yield return new(
                "time_ran_out",
                "The time limit ended the search early. The result is sound, but a longer search may do better.");
        }
        if (trajectory.Largest[^1] > options.ComponentLimit)
        {
            yield return new(
                "limit_not_reached",
                $"Your order ends with a component of {trajectory.Largest[^1]:N0}, "
                + $"above the limit of {options.ComponentLimit:N0}. Send a longer list, or raise the limit.");
        }
        if (trajectory.Supply is { } supply
            && !UnservedDemand.Reaches(supply.Unserved[^1], supply.Demand, options.Share))
        {
            yield return new(
                "limit_not_reached",
                $"Your order ends with {supply.Unserved[^1]:G6} of a demand of {supply.Demand:G6} unserved, "
                + $"less than the share of {options.Share}. Send a longer list, or lower the share.");
        }
        if (options.Budget is { } budget && trajectory.Largest.Length == 1)
        {
            if (WhyNoTarget(problem, algorithm, budget, timeRanOut) is { } why) yield return why;
        }
    }

    // The budget is blamed only where it is the cause.
    private static Warning? WhyNoTarget(Problem problem, Algorithm algorithm, double budget, bool timeRanOut)
    {
        var cheapest = problem.Removable().Min(element => (double?)problem.Cost(element));
        if (cheapest is null) return NoTarget("The graph has nothing that may be removed.");
        if (!Costs.Fit(cheapest.Value, budget))
        {
            return NoTarget(
                $"The budget of {budget} {BelowCheapest} {cheapest}. "
                + "Raise the budget, or send cost=unit to count targets.");
        }
        if (timeRanOut) return null;
        if (algorithm.SeeksWorstCase)
        {
            return NoTarget($"Nothing was found within the budget of {budget} that does harm by this measure.");
        }
        if (!algorithm.ChoosesTargets) return NoTarget($"Your order takes nothing within the budget of {budget}.");
        return NoTarget(
            $"What {algorithm.Name} takes within the budget of {budget} does no harm by this measure, "
            + $"though other failures may. Send algorithm={Catalogue.Strongest.Name} to search for them.");
    }

    private static Warning NoTarget(string detail) => new(NoTargetCode, detail);
}
