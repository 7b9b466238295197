using NetAttack.Core;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Pipeline;

/// <summary>Warnings for a result that could be mistaken for a sign of strength.</summary>
internal static class Shortfalls
{
    public static IEnumerable<Warning> Of(
        Subject subject, Algorithm algorithm, SolveOptions options, Trajectory trajectory)
    {
        if (trajectory.Largest[^1] > options.ComponentLimit)
        {
            yield return new("limit_not_reached",
                $"Your order ends with a component of {trajectory.Largest[^1]:N0}, "
                + $"above the limit of {options.ComponentLimit:N0}. "
                + "Send a longer list, or raise the limit.");
        }
        if (options.Budget is { } budget && trajectory.Largest.Length == 1)
        {
            yield return new(
                "nothing_affordable",
                $"The budget of {budget} buys no target. {WhyNothing(subject, algorithm, budget)}");
        }
    }

    private static string WhyNothing(Subject subject, Algorithm algorithm, double budget)
    {
        var cheapest = Enumerable.Range(0, subject.Count).Where(target => !subject.IsProtected(target))
            .Min(target => (double?)subject.Cost(target));
        return cheapest is null ? "The graph has nothing that may be removed."
            : cheapest
                > budget ? $"The cheapest costs {cheapest}. Raise the budget, or send cost=unit to count targets."
            : algorithm.SeeksWorstCase ? "Nothing was found within it that does any damage. Raise the budget."
            : "What this algorithm would take costs more. Raise the budget, "
                + $"or send algorithm={Catalogue.Strongest.Name}.";
    }
}
