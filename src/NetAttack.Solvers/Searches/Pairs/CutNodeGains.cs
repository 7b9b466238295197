using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// How many pairs each node's removal alone would part, by one low-link pass (Ventresca and Aleman 2015).
/// </summary>
/// <param name="mass">How many nodes each stands for: itself and its folded leaves. Null if none is folded.</param>
internal sealed class CutNodeGains(Graph graph, int[]? mass, RunContext run)
{
    private readonly LowLinks links = new(graph, run);
    private readonly Cut[] cuts = new Cut[graph.NodeCount];

    // The mass before each place in a walk. A subtree is a stretch of the walk, so its mass is a difference.
    private readonly int[] massBefore = new int[graph.NodeCount + 1];

    public delegate void ComponentReader(ReadOnlySpan<Cut> component, int mass);

    /// <summary>The cost of a survey, in the annealers' edge visits.</summary>
    public static long WorkFor(Graph graph) => (10L * graph.NodeCount) + (2L * graph.EdgeCount);

    public void Survey(ReadOnlySpan<int> removed, ComponentReader read)
    {
        foreach (var node in removed) links.SetAbsent(node, true);
        for (var root = 0; root < graph.NodeCount; root++)
        {
            if (!links.IsFresh(root)) continue;
            var walk = links.Walk(root);
            for (var at = 0; at < walk.Length; at++) massBefore[at + 1] = massBefore[at] + (mass?[walk[at]] ?? 1);
            for (var at = 0; at < walk.Length; at++) cuts[at] = new Cut(walk[at], Gain(walk, at));
            read(cuts.AsSpan(0, walk.Length), massBefore[walk.Length]);
        }
        links.Forget();
        foreach (var node in removed) links.SetAbsent(node, false);
    }

    private long Gain(ReadOnlySpan<int> walk, int at)
    {
        long parted = massBefore[at + 1] - massBefore[at];
        var stillJoined = 0L;
        for (int child = at + 1, end = at + links.Below(walk[at]), next; child < end; child = next)
        {
            next = child + links.Below(walk[child]);
            if (!links.HangsByParent(walk[child])) continue;
            var piece = massBefore[next] - massBefore[child];
            parted += piece;
            stillJoined += PairsSolution.PairsAmong(piece);
        }
        return PairsSolution.PairsLost(massBefore[walk.Length], parted) - stillJoined;
    }

    internal readonly record struct Cut(int Node, long Gain);
}
