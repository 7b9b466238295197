using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Problems;

/// <summary>Orders a set so that g falls soonest: the reverse of a greedy rebuild carried on past the limit.</summary>
internal static class EarlyOrder
{
    // Nearly every target borders the giant component and is looked at in each bucket, so buckets are coarse.
    private const int BucketBits = 3;

    /// <param name="components">Lacks the targets, and gets them back.</param>
    public static int[] Of(IncrementalComponents components, int[] targets, RunContext run)
    {
        var returned = new Rebuild(components, targets, int.MaxValue, null, BucketBits).Run(run);
        returned.Reverse();
        return targets.At([.. returned]);
    }
}
