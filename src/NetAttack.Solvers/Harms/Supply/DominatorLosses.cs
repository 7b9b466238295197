using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Structure;

namespace NetAttack.Solvers.Harms.Supply;

/// <summary>
/// Single losses along arcs. An extra root feeds every source, and a loss leaves unserved the nodes that it dominates.
/// </summary>
internal sealed class DominatorLosses(SupplyProblem problem, Digraph graph, RunContext run) : SingleLosses
{
    private readonly long[] added = new long[problem.ElementCount];
    private readonly List<int> harmful = [];

    public override long PassWork => 6 * problem.Size;

    public override IReadOnlyList<int> Harmful => harmful;

    private int Root => graph.NodeCount;

    public override long Added(int element) => added[element];

    public override void Measure(ReadOnlySpan<int> failed)
    {
        foreach (var element in harmful) added[element] = 0;
        harmful.Clear();
        var tree = new DominatorTree(new DepthFirstTree(RootedWithout(failed), Root, run));
        long[] dominated = [.. problem.Loads.Demand, 0];
        foreach (var (node, parent) in tree.Upwards())
        {
            dominated[parent] += dominated[node];
            if (dominated[node] == 0) continue;
            if (problem.LinksFail && (parent == Root || !tree.HangsByBridge(node, parent))) continue;
            var element = problem.LinksFail ? graph.LinkBetween(parent, node) : node;
            added[element] = dominated[node];
            harmful.Add(element);
        }
        Unserved = problem.Loads.Total - dominated[Root];
    }

    // No arc leads to a node that has failed, so the root does not reach it.
    private Digraph RootedWithout(ReadOnlySpan<int> failed)
    {
        var isFailed = new bool[problem.ElementCount];
        foreach (var element in failed) isFailed[element] = true;
        var offsets = new int[Root + 2];
        var heads = LargeArray.Uninitialized<int>(graph.ArcCount + graph.NodeCount);
        var count = 0;
        for (var node = 0; node < Root; node++)
        {
            for (var arc = graph.Offsets[node]; arc < graph.Offsets[node + 1]; arc++)
            {
                if (!isFailed[problem.LinksFail ? arc : graph.Heads[arc]]) heads[count++] = graph.Heads[arc];
            }
            offsets[node + 1] = count;
        }
        for (var node = 0; node < Root; node++)
        {
            if (problem.Loads.Supply[node] > 0 && (problem.LinksFail || !isFailed[node])) heads[count++] = node;
        }
        offsets[Root + 1] = count;
        return new Digraph(offsets, heads, []);
    }
}
