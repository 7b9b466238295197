using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// Branch and reduce: the node of highest degree is either taken or must stay, and each branch is reduced and split
/// into components again. It is exact if its work lasts.
/// </summary>
internal sealed class BranchAndReduce(CostGranularity granularity, WorkBudget work, RunContext run)
{
    private const int WorkPerBranch = 300;

    /// <summary>False if the work ran out, so that a cheaper set may have been missed.</summary>
    public bool IsComplete { get; private set; } = true;

    /// <summary>The cheapest set that costs less than a ceiling, by origin. Null if there is none.</summary>
    public (int[] Nodes, double Cost)? CheapestBelow(FeedbackKernel kernel, double ceiling)
    {
        if (work.IsExhausted()) IsComplete = false;
        if (!IsComplete) return null;
        var reduction = new Kernelization(run);
        var bounds = new CombinatorialBounds(run);
        kernel = reduction.Reduce(kernel);
        work.Spend(WorkPerBranch + reduction.Work);

        // A bound is lowered for rounding, which lets slightly dearer sets pass. So the cost itself is compared too.
        var cost = reduction.Cost;
        if (!Costs.IsBelow(cost, ceiling)) return null;
        if (!granularity.LeavesRoom(cost + bounds.ByDegrees(kernel), ceiling)) return null;

        double BoundOf(FeedbackKernel part) => Math.Max(bounds.ByDegrees(part), bounds.ByCliques(part));
        var parts = kernel.Components(run).OrderBy(part => part.Size).ToArray();
        var least = Array.ConvertAll(parts, part => granularity.SafeBound(BoundOf(part)));
        work.Spend(WorkPerBranch + (3 * kernel.Size) + bounds.Work);
        for (var at = 0; at < parts.Length; at++)
        {
            var others = cost + least.Skip(at + 1).Sum();
            if (!granularity.LeavesRoom(others + least[at], ceiling)) return null;
            if (Branch(parts[at], least[at], ceiling - others) is not { } found) return null;
            reduction.Taken.AddRange(found.Nodes);
            cost += found.Cost;
        }
        return ([.. reduction.Taken], cost);
    }

    private (int[] Nodes, double Cost)? Branch(FeedbackKernel kernel, double least, double ceiling)
    {
        var nodes = Enumerable.Range(0, kernel.Graph.NodeCount);
        var node = nodes.MaxBy(node => kernel.MustStay(node) ? -1 : kernel.Graph.Degree(node));
        var price = kernel.Price[node];

        // The reduction takes a node that is free.
        var taken = CheapestBelow(kernel.WithPrice(node, 0), ceiling - price);
        if (taken is { } found)
        {
            ceiling = found.Cost + price;
            taken = (found.Nodes, ceiling);
        }
        if (!granularity.LeavesRoom(least, ceiling)) return taken;
        return CheapestBelow(kernel.WithPrice(node, double.PositiveInfinity), ceiling) ?? taken;
    }
}
