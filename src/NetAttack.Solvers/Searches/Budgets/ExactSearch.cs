using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Branch and bound. Each of the <see cref="Suspects"/> in the largest component is removed in turn, and stays in the
/// branches after its own. The last node that the budget buys is read off one walk.
/// </summary>
internal sealed class ExactSearch(NodeProblem problem, double budget, BudgetSearch search, RunContext run)
{
    // No search that goes deeper would end, and it bounds the recursion.
    private const int Deepest = 40;

    private readonly LowLinks links = new(problem.Graph, run);
    private readonly Suspects suspects = new(problem);
    private readonly bool[] isKept = new bool[problem.Graph.NodeCount];
    private readonly Stack<int> removed = new();
    private double cheapest = double.PositiveInfinity;
    private bool seeksCheaper;
    private long workLeft;

    private int Limit => seeksCheaper ? search.Largest : search.Largest - 1;

    /// <summary>
    /// Whether it proved that no affordable set leaves less than the best one now does. If so, it goes on to the
    /// cheapest set that leaves as much. An instance runs once.
    /// </summary>
    public bool Run(long work)
    {
        for (var node = 0; node < problem.Graph.NodeCount; node++)
        {
            if (problem.IsProtected(node)) continue;
            if (problem.Cost(node) > 0) cheapest = Math.Min(cheapest, problem.Cost(node));
            else Remove(node);
        }
        workLeft = work;
        if (!Branch(0, 0)) return false;
        seeksCheaper = true;
        workLeft = work;
        Branch(0, 0);
        return true;
    }

    private bool Affords(double cost) =>
        seeksCheaper ? Costs.IsBelow(cost, search.Best.Cost) : !Costs.IsBelow(budget, cost);

    private bool MayTake(int node, double spent) => !problem.IsProtected(node) && Affords(spent + problem.Cost(node));

    private bool IsSettled(double spent) => Limit < search.Floor || !Affords(spent);

    // The most that can be spent. Equal costs buy only whole nodes.
    private double Money()
    {
        var money = (seeksCheaper ? search.Best.Cost : budget) * (1 + 1e-9);
        if (problem.IsWeighted) return money;
        return (Math.Min(problem.Graph.NodeCount, Math.Floor(money / cheapest)) - (seeksCheaper ? 1 : 0)) * cheapest;
    }

    private void Remove(int node)
    {
        links.SetAbsent(node, true);
        removed.Push(node);
    }

    // False if it had to give up.
    private bool Branch(double spent, int depth)
    {
        if (IsSettled(spent)) return true;
        var (root, largest, second, tooLarge) = Survey();
        if (largest <= Limit) search.OfferDraft([.. removed], largest, run);
        if (IsSettled(spent + (Math.Max(1, tooLarge) * cheapest))) return true;
        if (!Affords(spent + (2 * cheapest)))
        {
            TakeLast(root, second, spent);
            return true;
        }
        if (depth == Deepest) return false;

        var hub = Hub(root);
        var kept = new List<int>();
        var isComplete = true;
        while (isComplete && !IsSettled(spent + cheapest) && SuspectsAround(hub, spent) is { Length: > 0 } nodes)
        {
            // What stays widens the core, which may clear the later suspects.
            foreach (var node in nodes.AsSpan(0, (nodes.Length + 1) / 2))
            {
                Remove(node);
                isComplete = workLeft > 0 && Branch(spent + problem.Cost(node), depth + 1);
                links.SetAbsent(removed.Pop(), false);
                if (!isComplete) break;
                isKept[node] = true;
                kept.Add(node);
            }
        }
        foreach (var node in kept) isKept[node] = false;
        return isComplete;
    }

    private int[] SuspectsAround(int hub, double spent)
    {
        var nodes = suspects.Of(hub, Limit, Money() - spent, links, node => isKept[node] || !MayTake(node, spent));
        workLeft -= suspects.Work;
        return nodes;
    }

    private (int Root, int Largest, int Second, int TooLarge) Survey()
    {
        var root = 0;
        var largest = 0;
        var second = 0;
        var tooLarge = 0;
        var before = links.Work;
        links.Forget();
        for (var node = 0; node < problem.Graph.NodeCount; node++)
        {
            if (!links.IsFresh(node)) continue;
            var size = links.Walk(node).Length;
            if (size > Limit) tooLarge++;
            second = Math.Max(second, Math.Min(size, largest));
            if (size > largest)
            {
                root = node;
                largest = size;
            }
        }
        workLeft -= links.Work - before + problem.Graph.NodeCount;
        return (root, largest, second, tooLarge);
    }

    private int Hub(int root)
    {
        long Standing(int node) => problem.Graph.Degree(node) + (isKept[node] ? (long)int.MaxValue : 0);
        var hub = root;
        foreach (var node in links.Component(root))
        {
            if (Standing(node) > Standing(hub)) hub = node;
        }
        return hub;
    }

    private void TakeLast(int root, int second, double spent)
    {
        var component = links.Component(root);
        var best = -1;
        var least = Limit;
        var floor = Math.Max(second, search.Floor);
        foreach (var node in component)
        {
            var left = Math.Max(floor, links.LargestPiece(node, component.Length));
            if (left > least || !MayTake(node, spent)) continue;
            if (left < least || best < 0 || problem.Cost(node) < problem.Cost(best))
            {
                best = node;
                least = left;
            }
        }
        if (best >= 0) search.OfferDraft([.. removed, best], least, run);
    }
}
