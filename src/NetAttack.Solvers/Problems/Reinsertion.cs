using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Problems;

/// <summary>
/// Greedy reinsertion (Morone and Makse 2015) puts back the nodes that a draft does not need. Afterwards no single
/// target can be put back without missing the goal.
/// </summary>
internal static class Reinsertion
{
    // 32 buckets for each doubling: exact up to a size of 64, and within 3% beyond.
    private const int BucketBits = 5;

    /// <summary>The draft's order, less the nodes put back.</summary>
    /// <param name="components">Lacks the draft, and gets those nodes back.</param>
    public static int[] Run(NodeProblem problem, int[] draft, IncrementalComponents components, RunContext run)
    {
        if (problem.Decycle)
        {
            ReturnBetweenTrees(problem, components, draft, run);
        }
        else
        {
            new Rebuild(components, draft, problem.Limit, problem.IsWeighted ? problem.Weight : null, BucketBits)
                .Run(run);
        }
        return Array.FindAll(draft, node => !components.Contains(node));
    }

    // Trees only ever merge, so a node that would close a cycle always will, and one pass is enough.
    private static void ReturnBetweenTrees(
        NodeProblem problem, IncrementalComponents components, int[] draft, RunContext run)
    {
        var latestFirst = Enumerable.Reverse(draft);
        var queue = (problem.IsWeighted ? latestFirst.OrderByDescending(problem.Weight) : latestFirst).ToArray();
        Refill.InOrder(problem, components, queue, run);
    }
}
