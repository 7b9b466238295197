using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Structure;
using NetAttack.Solvers.Searches.Feedback;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Directed.Feedback;

/// <summary>
/// Branch and bound for small graphs: one element of a short cycle must fail, and a cycle packing bounds the rest.
/// </summary>
internal sealed class CycleBranching(PricedDigraph graph, int[] start, WorkBudget budget, RunContext run)
{
    private readonly CyclePacking packing = new(graph);
    private readonly CostGranularity granularity = CostGranularity.Of(graph.Price);

    // A failed element is free here, and one that an earlier branch has dealt with is protected.
    private readonly double[] prices = [.. graph.Price];
    private readonly List<int> failed = [.. graph.Failable().Where(element => graph.Price[element] == 0)];

    public int[] Best { get; private set; } = start;

    /// <returns>Whether <see cref="Best"/> is proved to be the cheapest.</returns>
    public bool Run()
    {
        if (budget.IsExhausted()) return false;
        var bound = graph.Cost([.. failed]) + packing.Bound(prices, budget, run);
        budget.Spend(prices.Length);
        if (double.IsInfinity(bound) || !granularity.LeavesRoom(bound, graph.Cost(Best))) return true;
        if (packing.Tightest is not { } cycle)
        {
            if (bound < graph.Cost(Best)) Best = [.. failed];
            return true;
        }
        foreach (var element in cycle)
        {
            prices[element] = 0;
            failed.Add(element);
            if (!Run()) return false;
            failed.RemoveAt(failed.Count - 1);
            prices[element] = double.PositiveInfinity;
        }
        foreach (var element in cycle) prices[element] = graph.Price[element];
        return true;
    }
}
