using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Sets;

/// <summary>
/// Turns a feedback vertex set into a draft by cutting the trees that are too large. It goes from the leaves up and
/// cuts each node whose subtree would pass the limit, which is optimal for unit costs.
/// </summary>
internal static class TreeCutter
{
    /// <param name="core">Holds nothing but protected nodes.</param>
    /// <returns>The draft, and what it leaves.</returns>
    public static (int[] Draft, IncrementalComponents Forest) Draft(NodeProblem problem, TwoCore core, RunContext run)
    {
        var bySize = problem.Protected.Length == 0 ? new RootedForest(core, problem.Limit, run) : null;
        var cuts = bySize?.Cuts ?? CutByRefilling(problem, core.Peeled, run);
        if (problem.IsWeighted)
        {
            // Placing dear nodes first moves the cuts onto cheap ones, but may need more of them.
            var dearFirst = core.Peeled.ToArray().OrderByDescending(node => Math.ILogB(problem.Weight(node))).ToArray();
            var cheapCuts = CutByRefilling(problem, dearFirst, run);
            if (Costs.IsBelow(problem.Cost(cheapCuts), problem.Cost(cuts)))
            {
                cuts = cheapCuts;
                bySize = null;
            }
        }
        var forest = bySize?.Left(run) ?? IncrementalComponents.Without(problem.Graph, [.. core.Removed, .. cuts], run);

        // The most central cuts come first, as in the paper, so that a giant tree is halved and not nibbled.
        return ([.. core.Removed, .. EarlyOrder.Of(forest.Copy(), cuts, run with { Progress = null })], forest);
    }

    // Slower, but right for any order, and where protected nodes cannot be cut and may hold cycles.
    private static int[] CutByRefilling(NodeProblem problem, ReadOnlySpan<int> order, RunContext run) =>
        [.. Refill.InOrder(problem, problem.ProtectedAlone(), order, run)];
}
