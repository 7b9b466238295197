using NetAttack.Core.Runtime;

namespace NetAttack.Core.Graphs;

internal static class Components
{
    /// <summary>Each node's piece, numbered from 1 with the largest first; 0 for a removed node.</summary>
    public static int[] Label(Graph graph, ReadOnlySpan<int> removed)
    {
        var components = IncrementalComponents.Without(graph, removed, RunContext.Default);

        // A counting sort of the roots by size: first how many pieces have each size, then how many are larger.
        var before = new int[components.Largest() + 1];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (components.IsRoot(node)) before[components.Size(node)]++;
        }
        for (int size = before.Length - 1, larger = 0; size > 0; size--)
        {
            var count = before[size];
            before[size] = larger;
            larger += count;
        }

        var labels = LargeArray.Zeroed<int>(graph.NodeCount);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (!components.Contains(node)) continue;
            var root = components.Root(node);
            if (labels[root] == 0) labels[root] = ++before[components.Size(root)];
            labels[node] = labels[root];
        }
        return labels;
    }
}
