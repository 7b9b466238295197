using NetAttack.Core.Graphs;

namespace NetAttack.Solvers.Harms.Supply;

/// <summary>
/// Incremental reachability: a node is served if a source reaches it along the arcs. A piece is a set of nodes that are
/// not served and that hang together, whichever way their arcs point.
/// </summary>
internal sealed class SupplyReach : SupplyState
{
    // A relief only ranks elements, so its search may stop early.
    private const int MostNodesOfRelief = 256;

    private readonly SupplyProblem problem;
    private readonly Digraph graph;
    private readonly bool[] isFailed;
    private readonly bool[] isServed;
    private readonly List<int> newlyServed = [];
    private (int[] Roots, long[] Demand)? pieces;

    public SupplyReach(SupplyProblem problem, Digraph graph, ReadOnlySpan<int> failed)
    {
        this.problem = problem;
        this.graph = graph;
        isFailed = new bool[problem.ElementCount];
        isServed = new bool[graph.NodeCount];
        foreach (var element in failed) isFailed[element] = true;
        Unserved = problem.Loads.Total;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (problem.Loads.Supply[node] > 0 && !IsDown(node) && !isServed[node]) Unserved -= Serve(node);
        }
    }

    private (int[] Roots, long[] Demand) Pieces => pieces ??= FindPieces();

    public override bool IsDown(int node) => !problem.LinksFail && isFailed[node];

    public override long ShortageAt(int node) => isServed[node] ? 0 : Pieces.Demand[Pieces.Roots[node]];

    public override float[] UnservedShares() => Array.ConvertAll(isServed, served => served ? 0f : 1f);

    public override List<int> Beside(int element)
    {
        int[] heads = problem.LinksFail ? [graph.Ends(element).Head] : [.. graph.Successors(element)];
        return [.. heads.Where(head => !IsDown(head)).Select(head => Pieces.Roots[head]).Distinct()];
    }

    public override long Relief(int element) => Try(element, long.MaxValue, MostNodesOfRelief);

    public override bool RelievesMoreThan(int element, long amount) => Try(element, amount, int.MaxValue) > amount;

    public override void Restore(int element)
    {
        isFailed[element] = false;
        pieces = null;
        if (FedBy(element) is { } node) Unserved -= Serve(node);
    }

    private long Try(int element, long mostDemand, int mostNodes)
    {
        if (FedBy(element) is not { } start) return 0;
        var served = Serve(start, mostDemand, mostNodes);
        foreach (var node in newlyServed) isServed[node] = false;
        return served;
    }

    // The first node that an element's return would serve.
    private int? FedBy(int element)
    {
        if (problem.LinksFail)
        {
            var (tail, head) = graph.Ends(element);
            return isServed[tail] && !isServed[head] ? head : null;
        }
        foreach (var tail in graph.Predecessors(element))
        {
            if (isServed[tail]) return element;
        }
        return problem.Loads.Supply[element] > 0 ? element : null;
    }

    private long Serve(int start, long mostDemand = long.MaxValue, int mostNodes = int.MaxValue)
    {
        newlyServed.Clear();
        newlyServed.Add(start);
        isServed[start] = true;
        var demand = problem.Loads.Demand[start];
        for (var next = 0; next < newlyServed.Count && next < mostNodes && demand <= mostDemand; next++)
        {
            var node = newlyServed[next];
            for (var arc = graph.Offsets[node]; arc < graph.Offsets[node + 1]; arc++)
            {
                var head = graph.Heads[arc];
                if (isServed[head] || isFailed[problem.LinksFail ? arc : head]) continue;
                isServed[head] = true;
                newlyServed.Add(head);
                demand += problem.Loads.Demand[head];
            }
        }
        return demand;
    }

    private (int[] Roots, long[] Demand) FindPieces()
    {
        var sets = new DisjointSets(graph.NodeCount);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (isServed[node] || IsDown(node)) continue;
            for (var arc = graph.Offsets[node]; arc < graph.Offsets[node + 1]; arc++)
            {
                var head = graph.Heads[arc];
                if (!isServed[head] && !isFailed[problem.LinksFail ? arc : head]) sets.Union(node, head);
            }
        }
        var roots = sets.Roots();
        var demand = new long[roots.Length];
        for (var node = 0; node < roots.Length; node++) demand[roots[node]] += problem.Loads.Demand[node];
        return (roots, demand);
    }
}
