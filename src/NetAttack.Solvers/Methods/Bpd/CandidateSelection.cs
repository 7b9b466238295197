using System.Runtime.InteropServices;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>
/// Selects the nodes with the lowest odds without sorting the rest. A sample sets a threshold, and one scan collects
/// the keys below it. A key holds the odds in its high half and the scrambled node in its low half.
/// </summary>
internal sealed class CandidateSelection(NodeProblem problem, long seed)
{
    private const int SamplesBelowThreshold = 48;
    private const int FewestKeysToShare = 512;

    // Ties go by a scrambled node number, so that a lattice is not attacked row by row. The factors are inverses.
    private const uint Scramble = 0x9E3779B1;
    private const uint Unscramble = 0x0E8B2F51;

    private readonly uint salt = (uint)new Rng(seed).NextBits();
    private readonly List<long> keys = [];
    private int[] nodes = [];
    private List<long>[] found = [];

    /// <summary>The best removable nodes, best first: at least <paramref name="count"/> if there are so many.</summary>
    public ReadOnlyMemory<int> Best(Beliefs beliefs, int count)
    {
        var stride = 1 + (count / SamplesBelowThreshold);
        var rank = (count / stride) + (stride > 1 ? SamplesBelowThreshold / 4 : 0);
        var threshold = Sample(beliefs.Segments, stride, rank);
        if (stride > 1) Collect(beliefs, threshold);
        while (keys.Count < count && threshold != long.MaxValue)
        {
            rank *= 2;
            threshold = Sample(beliefs.Segments, stride, rank);
            Collect(beliefs, threshold);
        }

        if (nodes.Length < keys.Count) nodes = new int[2 * keys.Count];
        for (var at = 0; at < keys.Count; at++) nodes[at] = (int)(((uint)keys[at] * Unscramble) ^ salt);
        return nodes.AsMemory(0, keys.Count);
    }

    // The rank-th lowest key among every stride-th lane. The keys up to it are left in the list, sorted.
    private long Sample(Segment[] segments, int stride, int rank)
    {
        keys.Clear();
        var threshold = long.MaxValue;
        var lane = 0;
        foreach (var segment in segments)
        {
            var odds = segment.Odds.AsSpan(0, segment.LaneCount);
            for (; lane < odds.Length; lane += stride)
            {
                if (odds[lane] > (int)(threshold >> 32)) continue;
                TryAdd(keys, segment, lane, threshold);
                if (keys.Count == 2 * rank) threshold = KeepLowest(rank);
            }
            lane -= odds.Length;
        }
        if (keys.Count >= rank) return KeepLowest(rank);
        keys.Sort();
        return long.MaxValue;
    }

    private long KeepLowest(int count)
    {
        keys.Sort();
        CollectionsMarshal.SetCount(keys, count);
        return keys[^1];
    }

    private void Collect(Beliefs beliefs, long threshold)
    {
        if (found.Length < beliefs.Team.Size)
        {
            found = [.. Enumerable.Range(0, beliefs.Team.Size).Select(_ => new List<long>())];
        }
        beliefs.Team.For(beliefs.Segments.Length, (index, worker) =>
        {
            var segment = beliefs.Segments[index];
            var odds = segment.Odds.AsSpan(0, segment.LaneCount);
            var lane = 0;
            while (odds[lane..].IndexOfAnyInRange(0, (int)(threshold >> 32)) is var skipped and >= 0)
            {
                TryAdd(found[worker], segment, lane + skipped, threshold);
                lane += skipped + 1;
            }
        });
        var sorters = found[0].Count < FewestKeysToShare ? WorkerTeam.Solo : beliefs.Team;
        sorters.For(found.Length, (list, _) => found[list].Sort());
        keys.Clear();
        foreach (var list in found)
        {
            MergeIn(CollectionsMarshal.AsSpan(list));
            list.Clear();
        }
    }

    // From the back, so that it needs no second list.
    private void MergeIn(ReadOnlySpan<long> sorted)
    {
        var old = keys.Count;
        CollectionsMarshal.SetCount(keys, old + sorted.Length);
        var all = CollectionsMarshal.AsSpan(keys);
        var left = sorted.Length;
        while (left > 0)
        {
            var takesOld = old > 0 && all[old - 1] > sorted[left - 1];
            all[old + left - 1] = takesOld ? all[old - 1] : sorted[left - 1];
            if (takesOld) old--;
            else left--;
        }
    }

    private void TryAdd(List<long> list, Segment segment, int lane, long threshold)
    {
        var node = segment.Nodes[lane];
        var key = ((long)segment.Odds[lane] << 32) | (((uint)node ^ salt) * Scramble);
        if (node >= 0 && key <= threshold && !problem.IsProtected(node)) list.Add(key);
    }
}
