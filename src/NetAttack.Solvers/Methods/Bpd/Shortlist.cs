using System.Runtime.InteropServices;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>
/// Finds the nodes with the lowest odds without sorting the rest: a sample sets a bar, and one scan collects.
/// </summary>
internal sealed class Shortlist(NodeProblem problem, long seed)
{
    private const int SampledUnderBar = 48;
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
        var stride = 1 + (count / SampledUnderBar);
        var rank = (count / stride) + (stride > 1 ? SampledUnderBar / 4 : 0);
        var bar = Sample(beliefs.Segments, stride, rank);
        if (stride > 1) Collect(beliefs, bar);
        while (keys.Count < count && bar != long.MaxValue)
        {
            Collect(beliefs, bar = Sample(beliefs.Segments, stride, rank *= 2));
        }

        if (nodes.Length < keys.Count) nodes = new int[2 * keys.Count];
        for (var at = 0; at < keys.Count; at++) nodes[at] = (int)(((uint)keys[at] * Unscramble) ^ salt);
        return nodes.AsMemory(0, keys.Count);
    }

    // The rank-th lowest key among every stride-th lane. The keys up to it are left in the list, sorted.
    private long Sample(Segment[] segments, int stride, int rank)
    {
        keys.Clear();
        var bar = long.MaxValue;
        var lane = 0;
        foreach (var segment in segments)
        {
            var odds = segment.Odds.AsSpan(0, segment.LaneCount);
            for (; lane < odds.Length; lane += stride)
            {
                if (odds[lane] <= (int)(bar >> 32) && TryAdd(keys, segment, lane, bar) && keys.Count == 2 * rank)
                {
                    bar = KeepLowest(rank);
                }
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

    private void Collect(Beliefs beliefs, long bar)
    {
        if (found.Length < beliefs.Team.Size)
        {
            found = [.. Enumerable.Range(0, beliefs.Team.Size).Select(_ => new List<long>())];
        }
        beliefs.Team.For(beliefs.Segments.Length, (index, worker) =>
        {
            var segment = beliefs.Segments[index];
            var odds = segment.Odds.AsSpan(0, segment.LaneCount);
            for (int lane = 0, skipped;
                (skipped = odds[lane..].IndexOfAnyInRange(0, (int)(bar >> 32))) >= 0;
                lane += skipped + 1)
            {
                TryAdd(found[worker], segment, lane + skipped, bar);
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
        for (var left = sorted.Length; left > 0;)
        {
            all[old + left - 1] = old > 0 && all[old - 1] > sorted[left - 1] ? all[--old] : sorted[--left];
        }
    }

    private bool TryAdd(List<long> list, Segment segment, int lane, long bar)
    {
        var node = segment.Nodes[lane];
        var key = ((long)segment.Odds[lane] << 32) | (((uint)node ^ salt) * Scramble);
        if (node < 0 || key > bar || problem.IsProtected(node)) return false;
        list.Add(key);
        return true;
    }
}
