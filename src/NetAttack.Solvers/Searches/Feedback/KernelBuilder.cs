using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// Builds the kernel that the reduction rules left. It contracts the edges between nodes that must stay, and keeps two
/// of any parallel edges.
/// </summary>
/// <param name="left">Its lists are in any order, and may name nodes that are gone.</param>
/// <param name="degrees">Negative for a node that is gone.</param>
internal sealed class KernelBuilder(FeedbackKernel kernel, Graph left, int[] degrees, RunContext run)
{
    private const int Gone = -1;

    private readonly int[] numbers = LargeArray.Filled(degrees.Length, Gone);

    // The nodes that are left, with those that are contracted into one side by side, and the first of each group.
    private readonly List<int> members = new(degrees.Length);
    private readonly List<int> firsts = new(degrees.Length);

    /// <summary>Whether it merged edges in a way that may let a rule apply again.</summary>
    public bool HasMerged { get; private set; }

    /// <summary>Whether the nodes that must stay hold a cycle.</summary>
    public bool IsInfeasible { get; private set; }

    public FeedbackKernel Build()
    {
        for (var node = 0; node < degrees.Length; node++)
        {
            if (degrees[node] >= 0 && numbers[node] == Gone) NumberGroup(node);
        }
        int[] kept = [.. firsts];
        var offsets = new int[kept.Length + 1];
        var adjacency = new int[2 * left.EdgeCount];
        var prices = kernel.Price.At(kept);
        for (int number = 0, at = 0; number < kept.Length; number++)
        {
            run.Poll(number);
            var end = offsets[number];

            // A group is connected, so it holds a cycle unless it has more nodes than edges.
            var excessEnds = 0;
            for (; at < members.Count && numbers[members[at]] == number; at++)
            {
                excessEnds -= 2;
                foreach (var other in left.Neighbours(members[at]))
                {
                    if (numbers[other] == number) excessEnds++;
                    else if (numbers[other] != Gone) adjacency[end++] = numbers[other];
                }
            }
            IsInfeasible |= excessEnds >= 0;
            offsets[number + 1] = offsets[number] + SortAndKeepTwo(adjacency.AsSpan(offsets[number]..end), prices);
        }
        return new FeedbackKernel(new Graph(offsets, adjacency), prices, kernel.Origins.At(kept));
    }

    private void NumberGroup(int first)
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

    private int SortAndKeepTwo(Span<int> neighbours, double[] prices)
    {
        neighbours.Sort();
        var count = 0;
        foreach (var other in neighbours)
        {
            var isRepeat = count >= 1 && neighbours[count - 1] == other;
            var isThird = count >= 2 && neighbours[count - 2] == other;
            HasMerged |= isThird || (isRepeat && double.IsPositiveInfinity(prices[other]));
            if (!isThird) neighbours[count++] = other;
        }
        return count;
    }
}
