using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Structure;
using NetAttack.Solvers.Links.Cuts;

namespace NetAttack.Solvers.Directed;

/// <summary>
/// Strong articulation points and strong bridges: each node or arc whose loss alone splits its strong component.
/// CutOff counts the nodes that end outside the largest resulting piece. Lists are worst first, and then by number.
/// </summary>
internal static class StrongWeakPoints
{
    public static (int Node, int CutOff)[] Nodes(Digraph graph, RunContext run) => Of(graph, arcsFail: false, run);

    /// <summary>Each runs from its source to its target.</summary>
    public static WeakLink[] Links(Digraph graph, RunContext run) => Array.ConvertAll(
        Of(graph, arcsFail: true, run),
        weak => new WeakLink(graph.Ends(weak.Element).Tail, graph.Heads[weak.Element], weak.CutOff));

    private static (int Element, int CutOff)[] Of(Digraph graph, bool arcsFail, RunContext run)
    {
        var whole = new PricedDigraph(graph, arcsFail, new double[arcsFail ? graph.ArcCount : graph.NodeCount]);
        var weak = new List<(int Element, int CutOff)>();
        foreach (var (part, elements) in whole.Split([], limit: 1, run))
        {
            var survivors = arcsFail ? part.NodeCount : part.NodeCount - 1;
            var largest = SingleFailures.LargestAfter(part.Arcs, arcsFail, run);
            for (var at = 0; at < elements.Length; at++)
            {
                if (largest[at] < survivors) weak.Add((elements[at], survivors - largest[at]));
            }
        }
        return [.. weak.OrderByDescending(one => one.CutOff).ThenBy(one => one.Element)];
    }
}
