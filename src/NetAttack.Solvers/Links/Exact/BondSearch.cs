using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Links.Exact;

/// <summary>
/// Branch and bound for a budget of a few links. To do better, the largest component must be split, so it tries each
/// set of links that splits it in two, and goes on from there.
/// </summary>
/// <param name="problem">Only attacks that meet its limit are sought.</param>
/// <param name="best">Is offered every improvement.</param>
/// <param name="work">What all searches of this instance may spend.</param>
internal sealed class BondSearch(LinkProblem problem, BestWithinBudget best, long work, RunContext run)
{
    /// <summary>With more links than this the search has no chance of ending.</summary>
    private const int MostLinks = 10;

    private const int WorkToPrepare = 25;
    private const int WorkToKeep = 400;

    private readonly (int[] Free, double[] Cheapest) costs = Survey(problem);
    private long spent;

    /// <summary>The most links that the budget pays for, free ones aside.</summary>
    public int LinksInBudget => LinksAfter(0);

    // The largest component that would be an improvement.
    private int Goal => Math.Min(problem.Limit, best.Largest - 1);

    /// <summary>Whether it came to the end, which proves that nothing within the budget does better.</summary>
    public bool Exhaust() => Search(costs.Free, LinksInBudget);

    /// <summary>Adds a few links to the best attack, again and again, while that helps.</summary>
    public void Extend(int mostLinks)
    {
        for (var before = int.MaxValue; best.Largest < before;)
        {
            before = best.Largest;
            Search([.. best.Attack.Targets.Union(costs.Free)], mostLinks);
        }
    }

    // The free links, which cannot hurt, and the running totals of the others' costs from the lowest up.
    private static (int[] Free, double[] Cheapest) Survey(LinkProblem problem)
    {
        var links = Enumerable.Range(0, problem.Links.Count);
        var total = 0.0;
        var paid = links.Select(link => problem.Cost(link)).Where(cost => cost > 0).Order();
        return ([.. links.Where(link => problem.Cost(link) == 0)], [.. paid.Select(cost => total += cost)]);
    }

    private int LinksAfter(double cost)
    {
        if (Costs.IsBelow(best.Budget, cost)) return -1;
        var low = 0;
        var high = costs.Cheapest.Length;
        while (low < high)
        {
            var middle = low + ((high - low) / 2);
            (low, high) = Costs.IsBelow(best.Budget, cost + costs.Cheapest[middle])
                ? (low, middle)
                : (middle + 1, high);
        }
        return low;
    }

    private int SplitsFor(int size) => (size - 1) / Goal;

    private bool Search(int[] removed, int mostLinks)
    {
        var pieces = Pieces.Without(problem.Links, removed, run);
        var cost = problem.Cost(removed);
        spent += 2 * problem.Level.Size;
        if (pieces.Largest <= Goal) best.Offer(problem.AttackOf(removed));
        var links = Math.Min(mostLinks, LinksAfter(cost));
        if (Goal < 1 || pieces.Masses().Sum(SplitsFor) > links) return true;
        if (links > MostLinks || (spent += WorkToPrepare * problem.Level.Size) > work) return false;

        var size = pieces.Largest;
        var elsewhere = pieces.Masses().Sum(SplitsFor) - SplitsFor(pieces.Largest);
        int Following(double more, int count) =>
            Math.Max(-1, Math.Min(links - count, LinksAfter(cost + more)) - elsewhere);

        // Around the largest piece that a better attack leaves, some split cuts off its share of the excess for its
        // share of the money. Its smaller side is either that, or holds the piece itself.
        bool IsPromising(int count, double more, int side) => Goal >= 1
            && SplitsFor(side) + SplitsFor(size - side) <= Following(more, count)
            && (side * (links + 1L) >= size || side >= (size - Goal) * (more / ((best.Budget * (1 + 1e-9)) - cost)));

        var root = Enumerable.Range(0, problem.Graph.NodeCount).First(node => pieces.MassAround(node) == size);
        var (splits, isWhole) = ListSplits(removed, root, Following, IsPromising);
        foreach (var (bond, more, side) in splits.OrderByDescending(split => split.Side))
        {
            if (!IsPromising(bond.Length, more, side)) continue;
            if (spent > work) return false;
            isWhole &= Search([.. removed, .. bond], links - bond.Length);
        }
        return isWhole;
    }

    private (List<(int[] Links, double Cost, int Side)> Splits, bool IsWhole) ListSplits(
        int[] removed, int root, Func<double, int, int> following, Func<int, double, int, bool> isPromising)
    {
        var isGone = problem.Links.Mark(removed);
        var kept = Enumerable.Range(0, isGone.Length).Where(link => !isGone[link]).ToArray();
        var bonds = new Bonds(
            new LinkIndex(problem.Links.Without(removed)), link => problem.Cost(kept[link]), root, run);
        var splits = new List<(int[] Links, double Cost, int Side)>();

        // A quarter is kept back, to try what was listed even if the list is not whole.
        var isWhole = bonds.List(following, () => spent + bonds.Work < 0.75 * work, (bond, more, side) =>
        {
            if (!isPromising(bond.Count, more, side)) return;
            splits.Add(([.. bond.Select(link => kept[link])], more, side));
            spent += WorkToKeep;
        });
        spent += bonds.Work;
        return (splits, isWhole);
    }
}
