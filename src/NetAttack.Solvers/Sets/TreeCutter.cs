using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Sets;

/// <summary>
/// Turns a feedback vertex set into a draft by cutting the trees that are too large. It goes from the leaves up and cuts
/// each node whose subtree would pass the limit, which is optimal for unit costs.
/// </summary>
internal static class TreeCutter
{
    private const int Stretch = 1024;

    /// <param name="core">Holds nothing but protected nodes.</param>
    /// <returns>The draft, and what it leaves.</returns>
    public static (int[] Draft, Remainder Forest) Draft(Problem problem, TwoCore core, RunContext run)
    {
        var cuts = problem.Protected.Length == 0
            ? CutBySubtreeSize(core, problem.Limit, run)
            : CutByRefilling(problem, core.Peeled, run);
        if (problem.IsWeighted)
        {
            // Placing dear nodes first moves the cuts onto cheap ones, but may need more of them.
            var dearFirst = core.Peeled.ToArray().OrderByDescending(node => Math.ILogB(problem.Weight(node))).ToArray();
            var cheapCuts = CutByRefilling(problem, dearFirst, run);
            if (Problem.IsBelow(problem.Cost(cheapCuts), problem.Cost(cuts))) cuts = cheapCuts;
        }

        // The most central cuts come first, as in the paper, so that a giant tree is halved and not nibbled.
        var forest = Remainder.Without(problem.Graph, [.. core.Removed, .. cuts], run);
        return ([.. core.Removed, .. EarlyOrder.Of(forest.Copy(), cuts, run with { Progress = null })], forest);
    }

    private static int[] CutBySubtreeSize(TwoCore core, int limit, RunContext run)
    {
        var sizes = LargeArray.Filled(core.Graph.NodeCount, 1);
        var cuts = new List<int>();
        Span<int> parents = stackalloc int[Stretch];
        for (var start = 0; start < core.Peeled.Length; start += Stretch)
        {
            run.Poll(start);
            var nodes = core.Peeled[start..Math.Min(start + Stretch, core.Peeled.Length)];
            for (var at = 0; at < nodes.Length; at++)
            {
                sizes.Prefetch(nodes[at]);
                sizes.Prefetch(parents[at] = core.Parent(nodes[at]));
            }
            for (var at = 0; at < nodes.Length; at++)
            {
                if (sizes[nodes[at]] > limit) cuts.Add(nodes[at]);
                else if (parents[at] != TwoCore.NoParent) sizes[parents[at]] += sizes[nodes[at]];
            }
        }
        return [.. cuts];
    }

    // Slower, but right for any order, and where protected nodes cannot be cut and may hold loops.
    private static int[] CutByRefilling(Problem problem, ReadOnlySpan<int> order, RunContext run) =>
        [.. Refill.InOrder(problem, problem.ProtectedAlone(), order, run)];
}
