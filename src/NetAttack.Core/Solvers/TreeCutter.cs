using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Solvers;

/// <summary>
/// Turns a feedback vertex set into a draft by cutting the trees that are too large. It rebuilds the forest from
/// the leaves up and leaves out each node whose subtree would pass the limit, which is optimal for unit costs.
/// </summary>
internal static class TreeCutter
{
    /// <param name="core">Holds nothing but protected nodes.</param>
    public static int[] Draft(Problem problem, TwoCore core, RunContext run)
    {
        if (problem.Decycle) return core.Removed.ToArray();
        var cuts = Cut(problem, core.Peeled, run);
        if (problem.IsWeighted)
        {
            // Placing dear nodes first moves the cuts onto cheap ones, but may need more of them.
            var dearFirst = core.Peeled.ToArray().OrderByDescending(node => Math.ILogB(problem.Weight(node))).ToArray();
            var cheapCuts = Cut(problem, dearFirst, run);
            if (Problem.IsBelow(problem.Cost(cheapCuts), problem.Cost(cuts))) cuts = cheapCuts;
        }
        return [.. core.Removed, .. cuts];
    }

    // The most central cuts come first, as in the paper, so that a giant tree is halved and not nibbled.
    private static int[] Cut(Problem problem, ReadOnlySpan<int> order, RunContext run)
    {
        var forest = problem.ProtectedAlone();
        return EarlyOrder.Of(forest, [.. Refill.InOrder(problem, forest, order, run)], run with { Progress = null });
    }
}
