using NetAttack.Core.Graphs;

namespace NetAttack.Solvers.Harms.Supply;

/// <summary>The pieces that some failures leave, each with its shortage, as the failed elements are put back.</summary>
internal sealed class SupplyPieces : SupplyState
{
    private readonly SupplyProblem problem;
    private readonly DisjointSets pieces;
    private readonly bool[] isFailed;

    // By a piece's root.
    private readonly long[] shortage;
    private readonly bool[] isListed;
    private readonly List<int> beside = [];

    /// <param name="failed">Without repeats.</param>
    public SupplyPieces(SupplyProblem problem, ReadOnlySpan<int> failed)
    {
        this.problem = problem;
        var graph = problem.Graph;
        pieces = new DisjointSets(graph.NodeCount);
        shortage = new long[graph.NodeCount];
        isListed = new bool[graph.NodeCount];
        isFailed = new bool[problem.ElementCount];
        foreach (var element in failed) isFailed[element] = true;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            shortage[node] = problem.Loads.Shortage(node);
            Unserved += IsDown(node) ? problem.Loads.Demand[node] : Math.Max(0, shortage[node]);
        }
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (IsDown(node)) continue;
            for (var at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
            {
                var other = graph.Adjacency[at];
                if (other > node && !isFailed[problem.Links is null ? other : problem.LinkAt[at]]) Join(node, other);
            }
        }
    }

    public override bool IsDown(int node) => problem.Links is null && isFailed[node];

    public override long ShortageAt(int node) => shortage[pieces.Find(node)];

    public override float[] UnservedShares()
    {
        var roots = pieces.Roots();
        var demand = new long[roots.Length];
        for (var node = 0; node < roots.Length; node++) demand[roots[node]] += problem.Loads.Demand[node];
        var shares = new float[roots.Length];
        for (var node = 0; node < roots.Length; node++)
        {
            var root = roots[node];
            if (IsDown(node) || shortage[root] == demand[root]) shares[node] = 1;
            else if (shortage[root] > 0) shares[node] = (float)shortage[root] / demand[root];
        }
        return shares;
    }

    public override List<int> Beside(int element)
    {
        beside.Clear();
        if (problem.Links is { } links)
        {
            List(links.Ends(element).Low);
            List(links.Ends(element).High);
        }
        else
        {
            foreach (var other in problem.Graph.Neighbours(element))
            {
                if (!isFailed[other]) List(other);
            }
        }
        foreach (var root in beside) isListed[root] = false;
        return beside;
    }

    public override long Relief(int element)
    {
        var isNode = problem.Links is null;
        var before = isNode ? problem.Loads.Demand[element] : 0;
        var joined = isNode ? problem.Loads.Shortage(element) : 0;
        foreach (var root in Beside(element))
        {
            before += Math.Max(0, shortage[root]);
            joined = problem.Loads.Add(joined, shortage[root]);
        }
        return before - Math.Max(0, joined);
    }

    public override void Restore(int element)
    {
        isFailed[element] = false;
        if (problem.Links is { } links)
        {
            Join(links.Ends(element).Low, links.Ends(element).High);
            return;
        }
        Unserved += Math.Max(0, shortage[element]) - problem.Loads.Demand[element];
        foreach (var other in problem.Graph.Neighbours(element))
        {
            if (!isFailed[other]) Join(element, other);
        }
    }

    private void List(int node)
    {
        var root = pieces.Find(node);
        if (isListed[root]) return;
        isListed[root] = true;
        beside.Add(root);
    }

    private void Join(int node, int other)
    {
        var (kept, absorbed) = pieces.Union(node, other);
        if (kept == absorbed) return;
        Unserved -= Math.Max(0, shortage[kept]) + Math.Max(0, shortage[absorbed]);
        shortage[kept] = problem.Loads.Add(shortage[kept], shortage[absorbed]);
        Unserved += Math.Max(0, shortage[kept]);
    }
}
