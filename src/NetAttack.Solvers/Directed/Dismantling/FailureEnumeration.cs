using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Structure;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Directed.Dismantling;

/// <summary>What a search is after. Each set that it offers may make the question harder.</summary>
/// <param name="Limit">The most nodes that a set of interest leaves in a component.</param>
/// <param name="Affords">Whether a set of this cost is of interest.</param>
/// <param name="Offer">Takes such a set, with the size of the largest component that it leaves.</param>
internal sealed record DismantlingGoal(Func<int> Limit, Func<double, bool> Affords, Action<int[], int> Offer);

/// <summary>
/// Implicit enumeration of the sets that meet a goal. Some element of the largest strong component must fail, so it
/// branches on those, most harmful first. One pass of <see cref="SingleFailures"/> tries every last member at once.
/// </summary>
internal sealed class FailureEnumeration(PricedDigraph graph, DismantlingGoal goal, WorkBudget budget, RunContext run)
{
    private const int MostMembers = 200;
    private const int WorkPerSet = 1000;

    // Many sets are never looked at, because an earlier failure has taken their members out of the largest component.
    private const double Optimism = 30;

    private readonly double leastPrice = graph.Price.DefaultIfEmpty().Min();
    private readonly List<int> failed = [];

    // The elements that an earlier branch has dealt with.
    private readonly bool[] isDecided = new bool[graph.Price.Length];

    /// <summary>Whether some work may be enough for the sets of typical members within a cost.</summary>
    public static bool MayFinish(PricedDigraph graph, double cost, double work)
    {
        double[] prices = [.. graph.Price.Where(double.IsFinite).Order()];
        var members = Math.Min(cost / prices.ElementAtOrDefault(prices.Length / 2), prices.Length / 2);
        var sets = 1.0;
        for (var member = 1; member + 1 <= members; member++) sets *= (prices.Length - member + 1.0) / member;
        return sets * SingleFailures.Passes * graph.Size <= Optimism * work;
    }

    /// <summary>Offers the goal every set that could be of interest to it. Single failures are always tried.</summary>
    /// <returns>False if the budget ran out first.</returns>
    public bool Run()
    {
        var spent = graph.Cost([.. failed]);
        var candidates = OfferLastFailures(spent);
        foreach (var element in candidates)
        {
            if (goal.Limit() < 1 || !goal.Affords(spent + graph.Price[element] + leastPrice)) continue;
            if (budget.IsExhausted() || failed.Count >= MostMembers) return false;
            failed.Add(element);
            if (!Run()) return false;
            failed.RemoveAt(failed.Count - 1);
            isDecided[element] = true;
        }
        foreach (var element in candidates) isDecided[element] = false;
        return true;
    }

    /// <summary>Follows the failure that does the most for its price, and offers the best last ones.</summary>
    public void RunGreedily()
    {
        while (OfferLastFailures(graph.Cost([.. failed])) is [var best, ..] && !budget.IsExhausted()) failed.Add(best);
        failed.Clear();
    }

    /// <returns>The elements of the largest component that are still open, most harmful first.</returns>
    private int[] OfferLastFailures(double spent)
    {
        budget.Spend(WorkPerSet + (2 * graph.Size));
        var parts = graph.Split([.. failed], limit: 1, run);
        if (parts.MaxBy(one => one.Graph.NodeCount) is not var (part, elements)) return [];
        var second = parts.Select(one => one.Graph.NodeCount).OrderDescending().Skip(1).FirstOrDefault(1);
        budget.Spend(SingleFailures.Passes * part.Size);
        var largest = SingleFailures.LargestAfter(part.Arcs, graph.ArcsFail, run);
        int[] open = [.. Enumerable.Range(0, elements.Length).Where(IsOpen)];
        foreach (var at in open.Where(at => largest[at] <= goal.Limit()).OrderBy(at => (largest[at], part.Price[at])))
        {
            var left = Math.Max(second, largest[at]);
            if (left <= goal.Limit() && IsOpen(at)) goal.Offer([.. failed, elements[at]], left);
        }
        if (!goal.Affords(spent + (2 * leastPrice))) return [];
        var byHarm = ReverseGreedy.ByDegree(part, open).OrderByDescending(HarmForPrice);
        return [.. byHarm.Select(at => elements[at])];

        bool IsOpen(int at) => !isDecided[elements[at]] && part.CanFail(at) && goal.Affords(spent + part.Price[at]);

        double HarmForPrice(int at) => (part.NodeCount - largest[at]) / part.Price[at];
    }
}
