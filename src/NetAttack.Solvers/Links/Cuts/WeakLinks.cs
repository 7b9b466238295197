using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;

namespace NetAttack.Solvers.Links.Cuts;

/// <summary>A bridge, and the size of its smaller side, which is where <paramref name="Target"/> is.</summary>
internal readonly record struct WeakLink(int Source, int Target, int CutOff);

internal static class WeakLinks
{
    /// <summary>Every bridge, worst first, in O(N + M).</summary>
    public static WeakLink[] Of(Graph graph, RunContext run)
    {
        var walks = new LowLinks(graph, run);
        var bridges = new List<WeakLink>();
        for (var root = 0; root < graph.NodeCount; root++)
        {
            if (!walks.IsFresh(root)) continue;
            foreach (var node in walks.Walk(root))
            {
                if (!walks.HangsByBridge(node)) continue;
                var parent = walks.Parent(node);
                var below = walks.Below(node);
                var above = walks.Below(root) - walks.Below(node);
                bridges.Add(below <= above ? new(parent, node, below) : new(node, parent, above));
            }
        }
        return [.. bridges.OrderByDescending(bridge => bridge.CutOff)];
    }
}
