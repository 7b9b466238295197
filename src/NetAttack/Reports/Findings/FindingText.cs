using NetAttack.Core;
using NetAttack.Results;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Harms;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;

namespace NetAttack.Reports.Findings;

/// <summary>
/// Says a result in sentences. The page, the command line and the report all show these, and each harm words its own
/// figure.
/// </summary>
internal static class FindingText
{
    private const int MostNames = 4;
    private const int MostNameLetters = 100;

    public static async Task<FindingView> OfAsync(JobResult result, ElementNames names)
    {
        var harm = SolverTable.HarmOf(result.Options.Objective, result.Options.IsDirected);
        var damage = await DamageAsync(result);
        var headline = result.TargetCount == 0
            ? NothingRemoved(result, harm, damage)
            : $"Losing {await TargetsAsync(result, names)}{Price(result)} {harm.Effect(damage)}.";
        return new(headline, Certainty.Of(result, harm, damage), Assumption(harm, damage), result.Summary.Optimal);
    }

    // A job about something else says what it does to the supply, and that this is not the worst.
    private static string Assumption(Harm harm, Damage damage)
    {
        if (damage.Demand is null || harm.Objective == Objective.Supply) return harm.Assumption;
        var effect = SolverTable.HarmOf(Objective.Supply).Effect(damage);
        return $"{harm.Assumption} This result {effect}, but supply was not the objective: "
            + "other failures may cut off far more.";
    }

    private static async Task<Damage> DamageAsync(JobResult result)
    {
        var limit = result.Options.Budget is null ? result.Summary.ComponentLimit : null;
        var origin = result.Graph.Origin;
        return new(await StateAsync(result, 0), await StateAsync(result, result.TargetCount), limit)
        {
            Demand = result.Summary.Demand is { } total
                ? new(total, origin.DemandUnit, origin.Commodity, origin.Demand is null, result.Options.Share)
                : null,
        };
    }

    private static async Task<NetworkState> StateAsync(JobResult result, int step)
    {
        var largest = await ReadAsync(ResultLayout.Largest);
        var cycles = await ReadAsync(ResultLayout.Loops);
        long? pairs = result.HasPairs ? await ReadAsync(ResultLayout.Pairs) : null;
        double? unserved = result.HasSupply ? await ReadAsync(ResultLayout.Unserved) : null;
        return new(largest, cycles, pairs, unserved);

        async Task<T> ReadAsync<T>(Column<T> column) where T : unmanaged =>
            (await result.ReadAsync(column, step, 1))[0];
    }

    private static string NothingRemoved(JobResult result, Harm harm, Damage damage)
    {
        var intact = harm.Intact(damage);
        if (Shortfalls.BudgetBuysNothing(result.Warnings)) return $"The budget buys no failure: {intact}.";
        if (result.Summary.Optimal && result.Options.Budget is not null)
        {
            // The proof is about this figure alone. A failure may still split a smaller piece.
            return $"{char.ToUpperInvariant(intact[0])}{intact[1..]}, and nothing within the budget changes that.";
        }
        var isGoalMet = result.Options is { Budget: null, GivenCount: null or > 0 } && harm.IsReached(damage);
        return $"{(isGoalMet ? "Nothing had to be removed" : "This run removed nothing")}: {intact}.";
    }

    // A few targets are named, and more are counted.
    private static async Task<string> TargetsAsync(JobResult result, ElementNames names)
    {
        var noun = ElementNames.Noun(result);
        var counted = $"{result.TargetCount:N0} of the {ElementNames.Counted(result.ItemCount, noun)}";
        if (result.TargetCount > MostNames) return counted;

        var targets = await names.FirstTargetsAsync(result, result.TargetCount);
        string[] all = [.. targets.SelectMany(ids => ids).Select(UserText.Printable)];
        if (all.Length > MostNames || all.Sum(name => name.Length) > MostNameLetters) return counted;
        return all is [var only]
            ? $"{noun} {only}"
            : $"{ElementNames.Plural(noun)} {string.Join(", ", all[..^1])} and {all[^1]}";
    }

    private static string Price(JobResult result)
    {
        var cost = result.Summary.Cost;
        if (result.Options.Cost != CostModel.Unit) return $", at a cost of {Certainty.Amount(cost)},";

        // A link of several circuits takes several failures.
        return cost > result.TargetCount ? $" ({cost:N0} failures in all)" : "";
    }
}
