using System.Runtime.InteropServices;
using NetAttack.Core.Graphs;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>
/// The removals of one decimation step. Beliefs are not updated within a step, so a candidate that has just lost many
/// of its edges is skipped: the cycles for which it was chosen are probably cut already.
/// </summary>
internal sealed class RemovalBatch(TwoCore core, Beliefs beliefs)
{
    // In a large core a few leaves may wait, so that peeling them can be prefetched.
    private const int CoreNodesPerWaitingLeaf = 4096;
    private const int MostWaitingLeaves = 32;

    // The share of its edges that a candidate may lose within the step and still be removed.
    private const double MostLoss = 0.15;
    private const int CandidatesPerRound = 1024;
    private const int DropsPerTask = 128;

    private readonly List<int> degrees = [];
    private readonly List<int> departed = [];

    /// <summary>
    /// Removes up to <paramref name="count"/> candidates, and kills the edges of all the nodes that leave the core.
    /// </summary>
    public void Remove(ReadOnlyMemory<int> candidates, int count)
    {
        degrees.Clear();
        foreach (var node in candidates.Span) degrees.Add(core.Degree(node));
        var enough = core.Removed.Length + count;
        var mayWait = Math.Min(MostWaitingLeaves, core.Count / CoreNodesPerWaitingLeaf);

        // Removing is serial, so meanwhile the other threads drop the nodes that left in the round before.
        for (var start = 0; start < candidates.Length && core.Removed.Length < enough; start += CandidatesPerRound)
        {
            Round(() => RemoveSome(candidates.Span, start, enough, mayWait));
        }
        Round(() => { });
    }

    private void Round(Action remove)
    {
        var removedBefore = core.Removed.Length;
        var peeledBefore = core.Peeled.Length;
        beliefs.Team.For(1 + ((departed.Count + DropsPerTask - 1) / DropsPerTask), (task, _) =>
        {
            var end = task * DropsPerTask;
            if (task == 0) remove();
            else beliefs.Drop(CollectionsMarshal.AsSpan(departed)[(end - DropsPerTask)..Math.Min(departed.Count, end)]);
        });
        departed.Clear();
        departed.AddRange(core.Removed[removedBefore..]);
        departed.AddRange(core.Peeled[peeledBefore..]);
    }

    private void RemoveSome(ReadOnlySpan<int> candidates, int start, int enough, int mayWait)
    {
        var at = start;
        for (; at < Math.Min(candidates.Length, start + CandidatesPerRound) && core.Removed.Length < enough; at++)
        {
            core.Prefetch(candidates, at);
            if (core.Degree(candidates[at]) < (1 - MostLoss) * degrees[at]) continue;
            core.Remove(candidates[at]);
            core.Peel(mayWait);
        }
        if (at == candidates.Length || core.Removed.Length == enough) core.Peel();
    }
}
