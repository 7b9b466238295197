using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Generators;

/// <summary>
/// The configuration model: pairs half-links at random, then removes each self-loop or repeated edge by swapping ends
/// with a valid edge.
/// </summary>
internal static class RegularGraph
{
    private const int SwapsBeforeRestart = 1000;

    public static GraphBuilder Draw(int nodes, int degree, Rng rng, RunContext run)
    {
        // In a dense graph almost no swap is possible, so its complement is drawn instead.
        var complement = 2L * degree > nodes - 1;
        var ends = LargeArray.Uninitialized<int>(nodes * (complement ? nodes - 1 - degree : degree));
        for (var at = 0; at < ends.Length; at++) ends[at] = at % nodes;
        PairSet? pairs = null;
        while (pairs is null) pairs = TryPair(ends, rng, run);

        var builder = new GraphBuilder();
        for (var at = 0; !complement && at < ends.Length; at += 2) builder.Add(ends[at], ends[at + 1]);
        for (var node = 0; complement && node < nodes; node++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            for (var other = 0; other < node; other++)
            {
                if (pairs.IsNew(node, other)) builder.Add(node, other);
            }
        }
        return builder;
    }

    private static PairSet? TryPair(int[] ends, Rng rng, RunContext run)
    {
        rng.Shuffle(ends);
        var pairs = new PairSet(ends.Length / 2);
        var faulty = new SortedSet<int>();
        for (var at = 0; at < ends.Length; at += 2)
        {
            run.Poll(at);
            if (!pairs.TryAdd(ends[at], ends[at + 1])) faulty.Add(at);
        }
        for (var failures = 0; faulty.Count > 0;)
        {
            run.Poll(failures);
            int at = faulty.Min;
            int partner = rng.Next(ends.Length);
            if (!faulty.Contains(partner & ~1) && TrySwap(ends, at, partner, pairs))
            {
                faulty.Remove(at);
                failures = 0;
            }
            else if (++failures == SwapsBeforeRestart)
            {
                return null;
            }
        }
        return pairs;
    }

    // (a, b) and (c, d) become (a, c) and (b, d).
    private static bool TrySwap(int[] ends, int at, int partner, PairSet pairs)
    {
        int a = ends[at];
        int b = ends[at + 1];
        int c = ends[partner];
        int d = ends[partner ^ 1];
        if (!pairs.IsNew(a, c) || !pairs.IsNew(b, d)) return false;
        pairs.Remove(c, d);
        pairs.TryAdd(a, c);
        pairs.TryAdd(b, d);
        ends[at + 1] = c;
        ends[partner] = b;
        return true;
    }
}
