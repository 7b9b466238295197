using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

using Sources = System.Runtime.Intrinsics.Vector512<ulong>;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>Searches 512 balls at once: each node holds a bit for every source that has reached it.</summary>
internal sealed class ManyBalls(int nodeCount, int radius, RunContext run)
{
    public const int Width = 512;

    // Bit p of every source's sum, so that one addition serves them all.
    private readonly Sources[] sumBits = new Sources[32];
    private Sources[] reached = LargeArray.Uninitialized<Sources>(nodeCount);
    private Sources[] further = LargeArray.Uninitialized<Sources>(nodeCount);

    public void Search(Graph graph, ReadOnlySpan<int> sources, int[] sums)
    {
        Start(graph, sources);
        for (var distance = 2; distance < radius; distance++)
        {
            for (var node = 0; node < graph.NodeCount; node++) further[node] = reached[node] | Nearby(graph, node);
            (reached, further) = (further, reached);
        }

        Array.Clear(sumBits);
        for (var node = 0; node < graph.NodeCount; node++) Add(Nearby(graph, node) & ~reached[node], graph.Degree(node) - 1);
        for (var source = 0; source < sources.Length; source++)
        {
            var sum = 0;
            for (var bit = 0; bit < sumBits.Length; bit++) sum |= (int)((sumBits[bit][source >> 6] >> source) & 1) << bit;
            sums[sources[source]] = sum;
        }
    }

    // The first step goes outward from the few sources; the later ones gather at every node.
    private void Start(Graph graph, ReadOnlySpan<int> sources)
    {
        Array.Clear(reached, 0, graph.NodeCount);
        for (var source = 0; source < sources.Length; source++)
        {
            var bit = Sources.Zero.WithElement(source >> 6, 1UL << source);
            reached[sources[source]] |= bit;
            if (radius == 1) continue;
            foreach (var other in graph.Neighbours(sources[source])) reached[other] |= bit;
        }
    }

    // A leaf adds nothing to a sum and leads nowhere, so it is left out.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Sources Nearby(Graph graph, int node)
    {
        run.Poll(node);
        var union = Sources.Zero;
        if (graph.Degree(node) == 1) return union;
        foreach (var other in graph.Neighbours(node)) union |= reached[other];
        return union;
    }

    private void Add(Sources sources, int amount)
    {
        for (; amount != 0; amount &= amount - 1)
        {
            var carry = sources;
            for (var bit = BitOperations.TrailingZeroCount(amount); carry != Sources.Zero; bit++)
            {
                (sumBits[bit], carry) = (sumBits[bit] ^ carry, sumBits[bit] & carry);
            }
        }
    }
}
