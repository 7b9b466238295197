using System.Runtime.InteropServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Problems;

/// <summary>
/// The reverse greedy method (Braunstein, Dall'Asta, Semerjian and Zdeborová 2016) returns removed nodes one at a
/// time, first the one that makes the smallest component.
/// Sizes only grow, so nodes wait in buckets of geometrically rising size and are looked at again only when
/// their bucket comes up. An exact heap would be quadratic: each return outdates a whole component's border.
/// </summary>
internal sealed class Rebuild(
    IncrementalComponents components, int[] targets, int limit, Func<int, double>? weight, int bucketBits)
{
    private const int FloatMantissaBits = 23;
    private const int OverLimit = -1;
    private const int NodesPerTask = 1024;

    // Both hold positions in targets.
    private readonly List<int>?[] buckets = new List<int>[(byte.MaxValue + 1) << bucketBits];
    private readonly List<int> returned = [];
    private readonly List<long> due = [];
    private int[] nodes = [];
    private int[] ranks = [];
    private IncrementalComponents?[] probers = [];
    private int settled;

    /// <summary>The positions in the targets of the nodes that came back, in the order that they did.</summary>
    public List<int> Run(RunContext run)
    {
        buckets[0] = [.. Enumerable.Range(0, targets.Length)];
        for (var bucket = 0; bucket < buckets.Length; bucket++)
        {
            if (buckets[bucket] is not { } waiting) continue;
            buckets[bucket] = null;
            run.Report((double)settled / Math.Max(1, targets.Length));
            CollectDue(bucket, CollectionsMarshal.AsSpan(waiting), run);
            ReturnDue(bucket, run);
        }
        return returned;
    }

    private void CollectDue(int bucket, ReadOnlySpan<int> waiting, RunContext run)
    {
        if (nodes.Length < waiting.Length)
        {
            nodes = new int[waiting.Length];
            ranks = new int[waiting.Length];
        }
        for (var at = 0; at < waiting.Length; at++) nodes[at] = targets[waiting[at]];
        RankAll(waiting.Length, run);
        due.Clear();
        for (var at = 0; at < waiting.Length; at++)
        {
            // On a tie the later target goes first: the draft thought less of it.
            if (IsDue(ranks[at], waiting[at], bucket)) due.Add(((long)ranks[at] << 32) | (uint)~waiting[at]);
        }
        due.Sort();
    }

    private void RankAll(int count, RunContext run)
    {
        if (probers.Length == 0) probers = [components, .. new IncrementalComponents?[run.Team.Size - 1]];
        run.Team.For((count + NodesPerTask - 1) / NodesPerTask, (task, worker) =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var prober = probers[worker] ??= components.Shared();
            var queue = nodes.AsSpan(0, count);
            for (var at = task * NodesPerTask; at < Math.Min(count, (task + 1) * NodesPerTask); at++)
            {
                prober.Prefetch(queue, at);
                ranks[at] = Rank(prober.Probe(queue[at], limit));
            }
        });
    }

    private void ReturnDue(int bucket, RunContext run)
    {
        var queue = nodes.AsSpan(0, due.Count);
        for (var at = 0; at < queue.Length; at++) queue[at] = targets[~(int)due[at]];
        for (var at = 0; at < queue.Length; at++)
        {
            run.Poll(at);
            components.Prefetch(queue, at);
            var position = ~(int)due[at];
            var probed = components.Probe(queue[at], limit);
            if (!IsDue(Rank(probed), position, bucket)) continue;
            components.Add(probed);
            returned.Add(position);
            settled++;
        }
    }

    // A node that is not due moves to its bucket, or stays removed for good.
    private bool IsDue(int rank, int position, int bucket)
    {
        if (rank == OverLimit)
        {
            settled++;
            return false;
        }
        var own = rank >> (FloatMantissaBits - bucketBits);
        if (own > bucket) (buckets[own] ??= []).Add(position);
        return own <= bucket;
    }

    // The bits of a positive float sort as it does. A free node ranks at infinity, and so last.
    private int Rank(IncrementalComponents.Return probed) => probed.Size > limit ? OverLimit
        : BitConverter.SingleToInt32Bits((float)(weight is null ? probed.Size : probed.Size / weight(probed.Node)));
}
