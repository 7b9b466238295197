using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// Applies the local rules until none is left to apply: take what is free or has two edges to a node that must stay,
/// drop leaves, bypass a node of degree 2 beside one that is no dearer, and take a neighbour that is on all of a node's
/// loops and no dearer.
/// </summary>
internal sealed class ReductionPass(Kernel kernel, Reduction reduction, RunContext run)
{
    private const int Gone = -1;
    private const int MostEdgesForRules = 3;

    private readonly int[] offsets = kernel.Graph.Offsets;
    private readonly double[] price = kernel.Price;

    // By end of an edge: the node that it leads to, and the opposite end.
    private readonly int[] targets = kernel.Graph.Adjacency[..(2 * kernel.Graph.EdgeCount)];
    private readonly int[] opposites = Opposites(kernel.Graph);
    private readonly int[] degrees = new int[kernel.Graph.NodeCount];
    private readonly Stack<int> due = new();

    /// <summary>Edges or nodes were merged at the end, which may let rules apply again.</summary>
    public bool LeftMoreToDo { get; private set; }

    public Kernel Run()
    {
        for (var node = 0; node < degrees.Length; node++)
        {
            degrees[node] = kernel.Graph.Degree(node);
            if (degrees[node] <= MostEdgesForRules) due.Push(node);
        }
        for (var node = 0; node < degrees.Length; node++)
        {
            if (price[node] == 0 || HasLoopThroughStayingNode(node)) Take(node);
        }
        for (var step = 0; due.TryPop(out var node); step++)
        {
            run.Poll(step);
            if (degrees[node] != Gone) ApplyRules(node);
        }
        var packer = new KernelPacker(kernel, new Graph(offsets, targets), degrees, run);
        var packed = packer.Pack();
        LeftMoreToDo = packer.HasMerged;
        if (packer.IsHopeless) reduction.GiveUp();
        return packed;
    }

    /// <summary>
    /// For each end of an edge, the other. Lists ascend, so the ends that lead to a node come in its own order.
    /// </summary>
    public static int[] Opposites(Graph graph)
    {
        var opposites = new int[2 * graph.EdgeCount];
        var next = graph.Offsets.ToArray();
        for (var end = 0; end < opposites.Length; end++) opposites[end] = next[graph.Adjacency[end]]++;
        return opposites;
    }

    private bool HasLoopThroughStayingNode(int node)
    {
        var neighbours = kernel.Graph.Neighbours(node);
        for (var at = 1; at < neighbours.Length; at++)
        {
            if (neighbours[at] == neighbours[at - 1] && kernel.MustStay(neighbours[at])) return true;
        }
        return false;
    }

    private void ApplyRules(int node)
    {
        if (degrees[node] <= 1)
        {
            Delete(node);
            return;
        }
        Span<int> ends = stackalloc int[degrees[node]];
        for (int end = offsets[node], count = 0; count < ends.Length; end++)
        {
            if (degrees[targets[end]] != Gone) ends[count++] = end;
        }
        for (var at = 0; at < ends.Length; at++)
        {
            var other = targets[ends[at]];
            if (other != targets[ends[(at + 1) % ends.Length]]) continue;
            if (price[other] <= price[node]) Take(other);
            return;
        }
        if (ends.Length == 2) Bypass(node, ends[0], ends[1]);
    }

    private void Bypass(int node, int firstEnd, int secondEnd)
    {
        var first = targets[firstEnd];
        var second = targets[secondEnd];
        var heir = price[first] <= price[second] ? first : second;
        if (price[heir] > price[node]) return;
        reduction.Replace(kernel, node, heir);
        var fromFirst = opposites[firstEnd];
        var fromSecond = opposites[secondEnd];
        targets[fromFirst] = second;
        targets[fromSecond] = first;
        opposites[fromFirst] = fromSecond;
        opposites[fromSecond] = fromFirst;
        degrees[node] = Gone;
        if (degrees[first] <= MostEdgesForRules) due.Push(first);
        if (degrees[second] <= MostEdgesForRules) due.Push(second);
    }

    private void Take(int node)
    {
        reduction.Take(kernel, node);
        Delete(node);
    }

    private void Delete(int node)
    {
        degrees[node] = Gone;
        foreach (var other in targets.AsSpan(offsets[node]..offsets[node + 1]))
        {
            if (degrees[other] != Gone && --degrees[other] <= MostEdgesForRules) due.Push(other);
        }
    }
}
