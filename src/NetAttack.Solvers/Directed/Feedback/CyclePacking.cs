using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Structure;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Directed.Feedback;

/// <summary>
/// A lower bound by local ratio (Bar-Yehuda and Even 1985): each cycle pays its cheapest element's remaining price, and
/// takes that off all of its elements. Short cycles go first.
/// </summary>
internal sealed class CyclePacking(PricedDigraph graph)
{
    private static readonly int[] Lengths = [2, 3, 4, 6, int.MaxValue];

    private readonly ShortestCycles cycles = new(graph);

    /// <summary>Of the cycles that were packed last, the elements that can fail of the one with the fewest.</summary>
    public int[]? Tightest { get; private set; }

    /// <summary>Packs at least one cycle if there is any, whatever the budget.</summary>
    /// <param name="prices">0 for an element that has failed, and infinity for one that cannot.</param>
    public double Bound(double[] prices, WorkBudget budget, RunContext run)
    {
        double[] left = [.. prices];
        var lengths = Array.ConvertAll(prices, price => price > 0 ? 0 : double.PositiveInfinity);
        var bound = 0.0;
        Tightest = null;
        foreach (var length in Lengths)
        {
            for (var node = 0; node < graph.NodeCount;)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                var isLate = budget.IsExhausted();
                if (isLate && Tightest is not null) return bound;
                if (!graph.ArcsFail && left[node] == 0)
                {
                    node++;
                    continue;
                }
                var before = cycles.Work;
                var cycle = cycles.Through(node, lengths, ShortestCycles.OfAtMost(isLate ? int.MaxValue : length));
                budget.Spend(cycles.Work - before);
                if (cycle is null) node++;
                else bound += Pack(cycle, left, lengths);
                if (double.IsInfinity(bound)) return bound;
            }
        }
        return bound;
    }

    private double Pack(List<int> cycle, double[] left, double[] lengths)
    {
        int[] failable = [.. cycle.Where(element => double.IsFinite(left[element]))];
        if (Tightest is null || failable.Length < Tightest.Length) Tightest = failable;
        var paid = cycle.Min(element => left[element]);
        foreach (var element in failable)
        {
            left[element] -= paid;
            if (left[element] == 0) lengths[element] = double.PositiveInfinity;
        }
        return paid;
    }
}
