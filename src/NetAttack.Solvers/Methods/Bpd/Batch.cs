using NetAttack.Core.Graphs;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>
/// One step's removals. Beliefs are not updated within a step, so a candidate that has just lost a good part of its
/// edges is passed over: the loops for which it was chosen are probably cut already.
/// </summary>
internal sealed class Batch(TwoCore core)
{
    // In a large core a few leaves may wait, so that peeling them can be prefetched.
    private const int CoreNodesPerWaitingLeaf = 4096;
    private const int MostWaitingLeaves = 32;
    private const double MostLoss = 0.15;

    private int[] degrees = [];
    private int[] departed = [];

    /// <summary>Removes up to <paramref name="count"/> candidates, and returns all the nodes that left the core.</summary>
    public ReadOnlyMemory<int> Remove(ReadOnlySpan<int> candidates, int count)
    {
        if (degrees.Length < candidates.Length) degrees = new int[2 * candidates.Length];
        for (var at = 0; at < candidates.Length; at++) degrees[at] = core.Degree(candidates[at]);

        var (removedBefore, peeledBefore) = (core.Removed.Length, core.Peeled.Length);
        var mayWait = Math.Min(MostWaitingLeaves, core.Count / CoreNodesPerWaitingLeaf);
        for (var at = 0; at < candidates.Length && core.Removed.Length < removedBefore + count; at++)
        {
            core.Prefetch(candidates, at);
            if (core.Degree(candidates[at]) < (1 - MostLoss) * degrees[at]) continue;
            core.Remove(candidates[at]);
            core.Peel(mayWait);
        }
        core.Peel();

        ReadOnlySpan<int> removed = core.Removed[removedBefore..], peeled = core.Peeled[peeledBefore..];
        if (departed.Length < removed.Length + peeled.Length) departed = new int[removed.Length + peeled.Length];
        removed.CopyTo(departed);
        peeled.CopyTo(departed.AsSpan(removed.Length));
        return departed.AsMemory(0, removed.Length + peeled.Length);
    }
}
