using NetAttack.Results;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Harms;
using NetAttack.Solvers.Harms.Supply;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;

namespace NetAttack.Reports.Findings;

/// <summary>
/// Says how far a result can be trusted. An attack that does little harm never shows that a network is safe, unless it
/// comes with a proof.
/// </summary>
internal static class Certainty
{
    public static string Of(JobResult result, Harm harm, Damage damage)
    {
        var options = result.Options;
        var algorithm = Catalogue.Named(options.Algorithm);
        if (!algorithm.ChoosesTargets)
        {
            var shortfall = harm.IsReached(damage) ? "" : "That falls short of the goal. ";
            return $"{shortfall}This scores your own list alone, and other failures may do far more harm.";
        }

        if (Shortfalls.BudgetBuysNothing(result.Warnings)) return "That says nothing about how strong the network is.";

        var goal = options.Budget is null ? Goal.Limit : Goal.Budget;
        var proviso = options.ProtectedElements > 0 ? ", as long as what is protected holds" : "";
        if (result.Summary.Optimal)
        {
            if (goal == Goal.Budget && harm.IsTotal(damage)) return "It is proved that no failures can cut off more.";

            // A proof about one budget must not be read as the word that the network is safe.
            var caution = goal == Goal.Budget ? " More failures together may do more." : "";
            return $"It is proved that {harm.Claim(goal, Rivals(result))}{proviso}.{caution}";
        }
        if (goal == Goal.Limit && result.TargetCount == 0) return "The network meets the goal as it is.";

        string?[] sentences =
        [
            $"No proof that this is {harm.Doubt(goal, isPriced: options.Cost != CostModel.Unit)}.",
            result.Summary.LowerBound is > 0 and var bound ? $"It takes {AtLeast(result, bound)}{proviso}." : null,
            result.Summary.Bound is { } most && most < damage.Demand?.Total
                ? $"None can leave more than {UnservedDemand.Portion(most, damage.Demand)}{proviso}."
                : null,
            result.Warnings.Any(warning => warning.Code == "time_ran_out") ? "The time limit ended the search." : null,
            algorithm.SeeksWorstCase ? null : Weakness(algorithm, goal),
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    /// <summary>A cost with its cents, and with the digits of one that is smaller still.</summary>
    public static string Amount(double cost) => cost is > 0 and < 0.01 ? $"{cost:G6}" : $"{cost:#,0.######}";

    // The sets that the result was compared with.
    private static string Rivals(JobResult result)
    {
        var isPriced = result.Options.Cost != CostModel.Unit;
        if (result.Options.Budget is not { } budget)
        {
            if (isPriced) return "cheaper set";

            // Fewer links may do it if they have more circuits.
            return CountsCircuits(result) ? "set of fewer failures" : "smaller set";
        }

        var noun = CostNoun(result);
        if (isPriced || budget < 1 || budget >= result.ItemCount) return "failures within the budget";
        return budget < 2 ? $"single {noun}" : ElementNames.Counted((long)budget, noun);
    }

    private static string AtLeast(JobResult result, double bound) => result.Options.Cost == CostModel.Unit
        ? $"at least {ElementNames.Counted((long)Math.Ceiling(bound), CostNoun(result))}"
        : $"a cost of at least {Amount(bound)}";

    // Where a link may have several circuits, a unit of cost is one circuit's failure.
    private static string CostNoun(JobResult result) => CountsCircuits(result) ? "failure" : ElementNames.Noun(result);

    private static bool CountsCircuits(JobResult result) =>
        result.Options.RemovesLinks && result.Graph.Origin.HasCircuits;

    private static string Weakness(Algorithm algorithm, Goal goal) => goal == Goal.Budget
        ? $"The method ({algorithm.Title}) does not search for the worst case, which may be far worse."
        : $"The method ({algorithm.Title}) follows one rule, and {Catalogue.Strongest.Title} searches harder.";
}
