using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Analysis;

/// <summary>The two largest components and the connected pairs, kept up to date while components only merge.</summary>
internal sealed class ComponentSizes
{
    private readonly int[] counts;

    /// <summary>Starts with no component.</summary>
    public ComponentSizes(int nodeCount) => counts = LargeArray.Zeroed<int>(nodeCount + 1);

    public ComponentSizes(IncrementalComponents components) : this(components.Graph.NodeCount)
    {
        var alone = 0;
        for (var node = 0; node < components.Graph.NodeCount; node++)
        {
            // Lone nodes are many and scattered, so they are counted without a branch.
            var size = components.Size(node);
            alone += size == 1 ? 1 : 0;
            if (size > 1) Add(size);
        }

        // They hold no pair, and only two of them can be the largest and the second.
        for (var added = 0; added < Math.Min(alone, 2); added++) Add(1);
        if (alone > 2) counts[1] = alone;
    }

    public int Largest { get; private set; }

    public int Second { get; private set; }

    public long Pairs { get; private set; }

    /// <summary>For a component that is about to be merged into a larger one.</summary>
    public void Drop(int size)
    {
        counts[size]--;
        Pairs -= size * (size - 1L) / 2;
    }

    public void Add(int size)
    {
        if (size <= Largest) Second = Math.Max(Second, size);
        else if (counts[Largest] > 0) Second = Largest;
        Largest = Math.Max(Largest, size);
        counts[size]++;
        Pairs += size * (size - 1L) / 2;

        // The scan is paid for by the nodes of the component that was just merged away.
        while (Second > 0 && counts[Second] == 0) Second--;
    }
}
