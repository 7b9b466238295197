using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Branch and bound for a budget, on the true costs. Each candidate that <see cref="FlowBound"/> names is removed in
/// turn, and is kept in the later branches. One depth-first search finds the best last node. An instance runs once.
/// </summary>
internal sealed class BranchAndBound(NodeProblem problem, BudgetSearch search, RunContext run)
{
    // A deeper search would never end, and this bounds the recursion.
    private const int MostDepth = 40;

    private readonly LowLinks links = new(problem.Graph, run);
    private readonly FlowBound bound = new(problem);
    private readonly bool[] isKept = new bool[problem.Graph.NodeCount];
    private readonly Stack<int> removed = new();
    private double cheapest = double.PositiveInfinity;
    private bool seeksCheaper;

    private int Limit => seeksCheaper ? search.Largest : search.Largest - 1;

    /// <summary>
    /// Returns whether it proved that no affordable set leaves less than the best one now does. If so, it spends the
    /// same work again on the cheapest set that leaves as much.
    /// </summary>
    public bool Run(long work)
    {
        foreach (var node in problem.Removable())
        {
            if (problem.Cost(node) > 0) cheapest = Math.Min(cheapest, problem.Cost(node));
            else Remove(node);
        }
        if (!Branch(0, 0, new WorkBudget(work, run))) return false;
        seeksCheaper = true;
        Branch(0, 0, new WorkBudget(work, run));
        return true;
    }

    private bool Affords(double cost) =>
        seeksCheaper ? Costs.IsBelow(cost, search.Best.Cost) : Costs.Fit(cost, search.Budget);

    private bool MayTake(int node, double spent) => !problem.IsProtected(node) && Affords(spent + problem.Cost(node));

    private bool CannotImprove(double spent) => Limit < search.Floor || !Affords(spent);

    // At least what can be spent in all, so that rounding never prunes a set. Equal costs buy only whole nodes.
    private double MostMoney()
    {
        var money = (seeksCheaper ? search.Best.Cost : search.Budget) * (1 + 1e-9);
        if (problem.IsWeighted) return money;
        return (Math.Min(problem.Graph.NodeCount, Math.Floor(money / cheapest)) - (seeksCheaper ? 1 : 0)) * cheapest;
    }

    private void Remove(int node)
    {
        links.SetAbsent(node, true);
        removed.Push(node);
    }

    // Returns false if it gave up before the branch was exhausted.
    private bool Branch(double spent, int depth, WorkBudget work)
    {
        if (CannotImprove(spent)) return true;
        var (root, largest, second, overLimit) = MeasureComponents(work);
        if (largest <= Limit) search.OfferDraft([.. removed], largest, run);
        if (CannotImprove(spent + (Math.Max(1, overLimit) * cheapest))) return true;
        if (!Affords(spent + (2 * cheapest)))
        {
            TakeLast(root, second, spent);
            return true;
        }
        if (depth == MostDepth) return false;

        bool Stays(int node) => isKept[node] || !MayTake(node, spent);
        var hub = Hub(root);
        var kept = new List<int>();
        while (!CannotImprove(spent + cheapest))
        {
            var candidates = bound.Candidates(hub, Limit, MostMoney() - spent, links, Stays, work);
            if (candidates.Length == 0) break;

            // Kept nodes tighten the bound, which may then rule out the second half.
            foreach (var node in candidates.AsSpan(0, (candidates.Length + 1) / 2))
            {
                Remove(node);
                if (work.IsExhausted() || !Branch(spent + problem.Cost(node), depth + 1, work)) return false;
                links.SetAbsent(removed.Pop(), false);
                isKept[node] = true;
                kept.Add(node);
            }
        }
        foreach (var node in kept) isKept[node] = false;
        return true;
    }

    private (int Root, int Largest, int Second, int OverLimit) MeasureComponents(WorkBudget work)
    {
        (int Root, int Largest, int Second, int OverLimit) found = default;
        var workBefore = links.Work;
        links.Forget();
        for (var node = 0; node < problem.Graph.NodeCount; node++)
        {
            if (!links.IsFresh(node)) continue;
            var size = links.Walk(node).Length;
            if (size > Limit) found.OverLimit++;
            if (size > found.Largest) found.Root = node;
            found.Second = Math.Max(found.Second, Math.Min(size, found.Largest));
            found.Largest = Math.Max(found.Largest, size);
        }
        work.Spend(links.Work - workBefore + problem.Graph.NodeCount);
        return found;
    }

    // The component's node of highest degree, among the kept ones if it has any.
    private int Hub(int root)
    {
        long Rank(int node) => problem.Graph.Degree(node) + (isKept[node] ? (long)int.MaxValue : 0);
        var hub = root;
        foreach (var node in links.Component(root))
        {
            if (Rank(node) > Rank(hub)) hub = node;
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
            if (left < least || best < 0 || problem.Cost(node) < problem.Cost(best)) best = node;
            least = left;
        }
        if (best >= 0) search.OfferDraft([.. removed, best], least, run);
    }
}
