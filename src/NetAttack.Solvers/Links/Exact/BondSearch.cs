using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Links.Exact;

/// <summary>
/// Branch and bound for a budget of a few links. Any better attack must split the largest component, so it branches on
/// each bond of that component and goes on from there.
/// </summary>
/// <param name="problem">Only attacks that meet its limit are sought.</param>
/// <param name="best">Is offered every improvement.</param>
internal sealed class BondSearch(LinkProblem problem, BudgetSearch best, WorkBudget work, RunContext run)
{
    // With more links than this the search has no chance of ending.
    private const int MostLinks = 10;

    // The rest of the work is kept for trying the bonds, even if their list is not complete.
    private const double ListingShare = 0.75;
    private const int PassesToPrepare = 25;
    private const int WorkToKeepBond = 400;

    // Entry k is the least that k + 1 links can cost, free links aside.
    private readonly double[] leastCosts = RunningTotals(
        problem.Removable().Select(link => problem.Cost(link)).Where(cost => cost > 0).Order());

    /// <summary>The most links that the budget pays for, free ones aside.</summary>
    public int LinksInBudget => LinksAfter(0);

    // The largest component that would be an improvement.
    private int Goal => Math.Min(problem.Limit, best.Largest - 1);

    /// <summary>Returns whether it came to the end, which proves that nothing within the budget does better.</summary>
    public bool Exhaust() => Search(Array.FindAll(problem.Removable(), link => problem.Cost(link) == 0), LinksInBudget);

    private static double[] RunningTotals(IEnumerable<double> costs)
    {
        double[] totals = [.. costs];
        for (var at = 1; at < totals.Length; at++) totals[at] += totals[at - 1];
        return totals;
    }

    // The most links that can follow a cost within the budget, by binary search. It is −1 if the cost is over it.
    private int LinksAfter(double cost)
    {
        if (!Costs.Fit(cost, best.Budget)) return -1;
        var low = 0;
        var high = leastCosts.Length;
        while (low < high)
        {
            var middle = low + ((high - low) / 2);
            if (Costs.Fit(cost + leastCosts[middle], best.Budget)) low = middle + 1;
            else high = middle;
        }
        return low;
    }

    // A lower bound on the links that bring a component within the goal.
    private int SplitsFor(int size) => (size - 1) / Goal;

    private bool Search(int[] removed, int mostLinks)
    {
        var components = problem.Links.ComponentsWithout(removed, run);
        var spent = problem.Cost(removed);
        work.Spend(2 * problem.Level.Size);
        if (components.Largest <= Goal) best.Offer(problem.AttackOf(removed), run);
        var links = Math.Min(mostLinks, LinksAfter(spent));
        if (Goal < best.Floor || components.Sizes().Sum(SplitsFor) > links) return true;
        if (links > MostLinks) return false;
        work.Spend(PassesToPrepare * problem.Level.Size);
        if (work.IsExhausted()) return false;

        var size = components.Largest;
        var neededElsewhere = components.Sizes().Sum(SplitsFor) - SplitsFor(size);
        var root = Enumerable.Range(0, problem.Graph.NodeCount).MaxBy(components.SizeOf);
        var (bonds, isComplete) = ListBonds(removed, root, LinksLeft, IsPromising);
        foreach (var (bond, cost, side) in bonds.OrderByDescending(bond => bond.SmallerSide))
        {
            if (!IsPromising(bond.Length, cost, side)) continue;
            if (work.IsExhausted()) return false;
            isComplete &= Search([.. removed, .. bond], links - bond.Length);
        }
        return isComplete;

        // How many more links this component can get after a bond.
        int LinksLeft(double cost, int count) =>
            Math.Max(-1, Math.Min(links - count, LinksAfter(spent + cost)) - neededElsewhere);

        // Consider the largest piece that a better attack leaves of this component. Of the bonds around that piece,
        // one cuts off at least as great a share of the excess nodes as it takes of the budget. Its smaller side is
        // either what it cuts off, or holds that piece, which has at least 1/(links + 1) of the nodes.
        bool IsPromising(int count, double cost, int side)
        {
            if (Goal < best.Floor || SplitsFor(side) + SplitsFor(size - side) > LinksLeft(cost, count)) return false;
            var shareOfBudget = cost / ((best.Budget * (1 + 1e-9)) - spent);
            return side * (links + 1L) >= size || side >= (size - Goal) * shareOfBudget;
        }
    }

    private (List<(int[] Links, double Cost, int SmallerSide)> Bonds, bool IsComplete) ListBonds(
        int[] removed, int root, Func<double, int, int> linksLeft, Func<int, double, int, bool> isPromising)
    {
        var isGone = problem.Links.Mark(removed);
        var kept = Enumerable.Range(0, problem.Count).Where(link => !isGone[link]).ToArray();
        var enumeration = new BondEnumeration(new LinkIndex(problem.Links.Without(removed)), root, run);
        var bonds = new List<(int[] Links, double Cost, int SmallerSide)>();
        var allowed = (ListingShare * work.Total) - work.Spent;
        var costs = Array.ConvertAll(kept, problem.CostToCut);
        var isComplete = enumeration.List(costs, linksLeft, () => Used() < allowed, (bond, cost, side) =>
        {
            if (isPromising(bond.Count, cost, side)) bonds.Add((kept.At([.. bond]), cost, side));
        });
        work.Spend(Used());
        return (bonds, isComplete);

        long Used() => enumeration.Work + ((long)WorkToKeepBond * bonds.Count);
    }
}
