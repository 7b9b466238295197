using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Analysis;

/// <summary>Articulation points: each node whose loss alone splits its component.</summary>
internal static class WeakNodes
{
    /// <summary>
    /// Worst first, and then by number. CutOff counts the nodes that end outside the largest resulting piece.
    /// </summary>
    public static (int Node, int CutOff)[] Of(Graph graph, RunContext run)
    {
        var links = new LowLinks(graph, run);
        var cutOff = LargeArray.Zeroed<int>(graph.NodeCount);
        for (var root = 0; root < graph.NodeCount; root++)
        {
            if (!links.IsFresh(root)) continue;
            var component = links.Walk(root);
            foreach (var node in component)
            {
                cutOff[node] = component.Length - 1 - links.LargestPiece(node, component.Length);
            }
        }
        return WorstFirst(cutOff);
    }

    // A counting sort: first how many nodes cut off each number, then how many cut off more.
    private static (int Node, int CutOff)[] WorstFirst(int[] cutOff)
    {
        var before = new int[cutOff.Length + 1];
        var count = 0;
        foreach (var lost in cutOff) before[lost]++;
        for (var lost = cutOff.Length; lost > 0; lost--)
        {
            var tied = before[lost];
            before[lost] = count;
            count += tied;
        }

        var weak = new (int Node, int CutOff)[count];
        for (var node = 0; node < cutOff.Length; node++)
        {
            if (cutOff[node] > 0) weak[before[cutOff[node]]++] = (node, cutOff[node]);
        }
        return weak;
    }
}
