using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;

namespace NetAttack.Solvers.Harms.Supply;

/// <summary>
/// Single losses where links work both ways, from one low-link pass with subtree sums of the shortage.
/// </summary>
internal sealed class LowLinkLosses : SingleLosses
{
    private readonly SupplyProblem problem;

    // Where links fail, this is a copy in which a failed link is two self-loops, which no walk follows.
    private readonly Graph working;
    private readonly LowLinks walks;

    // A subtree may hold any number of unlimited sources, and its sum is subtracted again, so it cannot be capped.
    private readonly Int128[] subtree;

    // For each node, the part of its component that its loss parts from the root, itself included.
    private readonly Int128[] parted;
    private readonly long[] added;
    private readonly List<int> harmful = [];

    public LowLinkLosses(SupplyProblem problem, RunContext run)
    {
        this.problem = problem;
        var graph = problem.Graph;
        working = problem.Links is null ? graph : new Graph(graph.Offsets, [.. graph.Adjacency], graph.NodeCount);
        walks = new LowLinks(working, run);
        subtree = new Int128[graph.NodeCount];
        parted = new Int128[problem.Links is null ? graph.NodeCount : 0];
        added = new long[problem.ElementCount];
    }

    public override long PassWork => 2 * problem.Size;

    public override IReadOnlyList<int> Harmful => harmful;

    public override long Added(int element) => added[element];

    public override void Measure(ReadOnlySpan<int> failed)
    {
        foreach (var element in harmful) added[element] = 0;
        harmful.Clear();
        walks.Forget();
        Unserved = 0;
        foreach (var element in failed)
        {
            SetFailed(element, true);
            if (problem.Links is null) Unserved += problem.Loads.Demand[element];
        }
        for (var root = 0; root < working.NodeCount; root++)
        {
            if (!walks.IsFresh(root)) continue;
            var order = walks.Walk(root);
            SumSubtrees(order);
            Unserved += Short(subtree[root]);
            if (problem.Links is null) PriceNodes(order);
            else PriceBridges(order);
        }
        foreach (var element in failed) SetFailed(element, false);
    }

    private static long Short(Int128 shortage) => shortage > 0 ? (long)shortage : 0;

    private void SetFailed(int element, bool isFailed)
    {
        if (problem.Links is null)
        {
            walks.SetAbsent(element, isFailed);
            return;
        }
        var (low, high) = problem.Links.Ends(element);
        working.Adjacency[PlaceOf(low, high)] = isFailed ? low : high;
        working.Adjacency[PlaceOf(high, low)] = isFailed ? high : low;
    }

    private int PlaceOf(int node, int neighbour) =>
        working.Offsets[node] + problem.Graph.Neighbours(node).BinarySearch(neighbour);

    private void SumSubtrees(ReadOnlySpan<int> order)
    {
        foreach (var node in order) subtree[node] = problem.Loads.Shortage(node);
        for (var at = order.Length - 1; at > 0; at--) subtree[walks.Parent(order[at])] += subtree[order[at]];
    }

    private void PriceBridges(ReadOnlySpan<int> order)
    {
        var whole = subtree[order[0]];
        foreach (var node in order)
        {
            if (!walks.HangsByBridge(node)) continue;
            var more = Short(subtree[node]) + Short(whole - subtree[node]) - Short(whole);
            if (more == 0) continue;
            var link = problem.Links!.Between(node, walks.Parent(node));
            added[link] = more;
            harmful.Add(link);
        }
    }

    private void PriceNodes(ReadOnlySpan<int> order)
    {
        // A node comes before its children, so its entries are set before they add to them.
        foreach (var node in order)
        {
            parted[node] = problem.Loads.Shortage(node);
            added[node] = problem.Loads.Demand[node];
            if (!walks.HangsByParent(node)) continue;
            parted[walks.Parent(node)] += subtree[node];
            added[walks.Parent(node)] += Short(subtree[node]);
        }
        var whole = subtree[order[0]];
        foreach (var node in order)
        {
            added[node] += Short(whole - parted[node]) - Short(whole);
            if (added[node] > 0) harmful.Add(node);
        }
    }
}
