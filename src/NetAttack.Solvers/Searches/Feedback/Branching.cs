using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// Branch and bound: the node of highest degree is taken or must stay, and each side is reduced and split again.
/// </summary>
internal sealed class Branching(Grain grain, Allowance allowance, RunContext run)
{
    /// <summary>Also bounds the depth of the recursion.</summary>
    public const int MostNodes = 400;

    private const int WorkPerBranch = 300;

    /// <summary>False if the work ran out, so that a cheaper set may have been missed.</summary>
    public bool IsComplete { get; private set; } = true;

    /// <summary>The cheapest set that costs less than a ceiling, by origin. Null if there is none.</summary>
    public (int[] Nodes, double Cost)? Below(Kernel kernel, double ceiling)
    {
        IsComplete &= allowance.Used < 1;
        if (!IsComplete) return null;
        var reduction = new Reduction(run);
        var bounds = new QuickBound(run);
        kernel = reduction.Reduce(kernel);
        allowance.Spend(WorkPerBranch + reduction.Work);
        var nodes = reduction.Taken;
        var cost = reduction.Cost;
        if (!grain.LeavesRoom(cost, ceiling) || !grain.LeavesRoom(cost + bounds.ByDegrees(kernel), ceiling))
        {
            return null;
        }

        var parts = kernel.Components(run).OrderBy(part => part.Size).ToArray();
        var least = Array.ConvertAll(
            parts, part => grain.RoundUp(Math.Max(bounds.ByDegrees(part), bounds.ByCliques(part))));
        allowance.Spend(WorkPerBranch + (3 * kernel.Size) + bounds.Work);
        for (var at = 0; at < parts.Length; at++)
        {
            var others = cost + least.Skip(at + 1).Sum();
            if (!grain.LeavesRoom(others + least[at], ceiling)) return null;
            if (Branch(parts[at], least[at], ceiling - others) is not { } found) return null;
            nodes.AddRange(found.Nodes);
            cost += found.Cost;
        }
        return ([.. nodes], cost);
    }

    private (int[] Nodes, double Cost)? Branch(Kernel kernel, double least, double ceiling)
    {
        var node = Enumerable.Range(0, kernel.Graph.NodeCount)
            .MaxBy(node => kernel.MustStay(node) ? -1 : kernel.Graph.Degree(node));
        var price = kernel.Price[node];

        // The reduction takes a node that is free.
        var taken = Below(kernel.WithPrice(node, 0), ceiling - price);
        if (taken is { } found)
        {
            taken = (found.Nodes, found.Cost + price);
            ceiling = found.Cost + price;
        }
        return grain.LeavesRoom(least, ceiling)
            ? Below(kernel.WithPrice(node, double.PositiveInfinity), ceiling) ?? taken
            : taken;
    }
}
