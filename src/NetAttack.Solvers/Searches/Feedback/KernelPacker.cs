using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// Makes a kernel of what a reduction left. Neighbours that must both stay become one node, and of many edges between
/// two nodes, two are kept.
/// </summary>
/// <param name="left">Its lists are in any order, and may name nodes that are gone.</param>
/// <param name="degrees">Negative for a node that is gone.</param>
internal sealed class KernelPacker(Kernel kernel, Graph left, int[] degrees, RunContext run)
{
    private const int Gone = -1;

    private readonly int[] numbers = LargeArray.Filled(degrees.Length, Gone);

    // The nodes that are left, with those that become one side by side.
    private readonly List<int> members = new(degrees.Length);
    private readonly List<int> firsts = new(degrees.Length);

    /// <summary>Whether it made something that a rule may apply to.</summary>
    public bool HasMerged { get; private set; }

    /// <summary>Whether the nodes that must stay hold a loop, so that there is no solution.</summary>
    public bool IsHopeless { get; private set; }

    public Kernel Pack()
    {
        for (var node = 0; node < degrees.Length; node++)
        {
            if (degrees[node] >= 0 && numbers[node] == Gone) Gather(node);
        }
        int[] kept = [.. firsts];
        var offsets = new int[kept.Length + 1];
        var adjacency = new int[2 * left.EdgeCount];
        var prices = kernel.Price.At(kept);
        for (int number = 0, at = 0; number < kept.Length; number++)
        {
            run.Poll(number);
            var end = offsets[number];
            var innerEnds = 0;
            var firstAt = at;
            for (; at < members.Count && numbers[members[at]] == number; at++)
            {
                foreach (var other in left.Neighbours(members[at]))
                {
                    if (numbers[other] == number) innerEnds++;
                    else if (numbers[other] != Gone) adjacency[end++] = numbers[other];
                }
            }
            IsHopeless |= innerEnds >= 2 * (at - firstAt);
            offsets[number + 1] = offsets[number] + SortAndThin(adjacency.AsSpan(offsets[number]..end), prices);
        }
        return new Kernel(new Graph(offsets, adjacency), prices, kernel.Origins.At(kept));
    }

    private void Gather(int first)
    {
        numbers[first] = firsts.Count;
        firsts.Add(first);
        members.Add(first);
        if (!kernel.MustStay(first)) return;
        for (var at = members.Count - 1; at < members.Count; at++)
        {
            foreach (var other in left.Neighbours(members[at]))
            {
                if (degrees[other] < 0 || numbers[other] != Gone || !kernel.MustStay(other)) continue;
                numbers[other] = numbers[first];
                members.Add(other);
            }
        }
    }

    private int SortAndThin(Span<int> neighbours, double[] prices)
    {
        neighbours.Sort();
        var count = 0;
        foreach (var other in neighbours)
        {
            var isThird = count >= 2 && neighbours[count - 2] == other;
            HasMerged |= isThird
                || (count >= 1 && neighbours[count - 1] == other && double.IsPositiveInfinity(prices[other]));
            if (!isThird) neighbours[count++] = other;
        }
        return count;
    }
}
