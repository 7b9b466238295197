using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// The reduction rules for weighted feedback vertex sets, applied until none is left. They take a node that is free or
/// has two edges to one that must stay, drop leaves, bypass a node of degree 2 beside one that is no dearer, and take a
/// neighbour that is no dearer and is on all of a node's cycles.
/// </summary>
internal sealed class ReductionRules(FeedbackKernel kernel, Kernelization reduction, RunContext run)
{
    private const int Gone = -1;
    private const int MostDegree = 3;

    private readonly int[] offsets = kernel.Graph.Offsets;
    private readonly double[] price = kernel.Price;

    // For each end of an edge: the node that it leads to, and the opposite end.
    private readonly int[] heads = kernel.Graph.Adjacency[..(2 * kernel.Graph.EdgeCount)];
    private readonly int[] opposites = Opposites(kernel.Graph);
    private readonly int[] degrees = new int[kernel.Graph.NodeCount];
    private readonly Stack<int> due = new();

    /// <summary>Each edge end's opposite. Lists ascend, so the ends at a node are met in its own order.</summary>
    public static int[] Opposites(Graph graph)
    {
        var opposites = new int[2 * graph.EdgeCount];
        var next = graph.Offsets.ToArray();
        for (var end = 0; end < opposites.Length; end++)
        {
            var head = graph.Adjacency[end];
            opposites[end] = next[head];
            next[head]++;
        }
        return opposites;
    }

    /// <summary>Applies the rules, and returns the builder of the kernel that they leave.</summary>
    public KernelBuilder Apply()
    {
        for (var node = 0; node < degrees.Length; node++) SetDegree(node, kernel.Graph.Degree(node));
        for (var node = 0; node < degrees.Length; node++)
        {
            if (price[node] == 0 || HasDoubleEdgeToStayingNode(node)) Take(node);
        }
        for (var step = 0; due.TryPop(out var node); step++)
        {
            run.Poll(step);
            if (degrees[node] > 1) ApplyTo(node);
            else if (degrees[node] != Gone) Delete(node);
        }
        return new KernelBuilder(kernel, new Graph(offsets, heads), degrees, run);
    }

    private void SetDegree(int node, int degree)
    {
        degrees[node] = degree;
        if (degree <= MostDegree) due.Push(node);
    }

    private bool HasDoubleEdgeToStayingNode(int node)
    {
        var neighbours = kernel.Graph.Neighbours(node);
        for (var at = 1; at < neighbours.Length; at++)
        {
            if (neighbours[at] == neighbours[at - 1] && kernel.MustStay(neighbours[at])) return true;
        }
        return false;
    }

    private void ApplyTo(int node)
    {
        Span<int> ends = stackalloc int[degrees[node]];
        for (int end = offsets[node], count = 0; count < ends.Length; end++)
        {
            if (degrees[heads[end]] != Gone) ends[count++] = end;
        }

        // A neighbour at two of at most three edges is on all of the node's cycles.
        for (var at = 0; at < ends.Length; at++)
        {
            var other = heads[ends[at]];
            if (other != heads[ends[(at + 1) % ends.Length]]) continue;
            if (price[other] <= price[node]) Take(other);
            return;
        }
        if (ends.Length == 2) Bypass(node, ends[0], ends[1]);
    }

    private void Bypass(int node, int firstEnd, int secondEnd)
    {
        var first = heads[firstEnd];
        var second = heads[secondEnd];
        var cheaper = price[first] <= price[second] ? first : second;
        if (price[cheaper] > price[node]) return;
        reduction.Replace(kernel, node, cheaper);
        heads[opposites[firstEnd]] = second;
        heads[opposites[secondEnd]] = first;
        opposites[opposites[firstEnd]] = opposites[secondEnd];
        opposites[opposites[secondEnd]] = opposites[firstEnd];
        degrees[node] = Gone;
        if (degrees[first] <= MostDegree) due.Push(first);
        if (degrees[second] <= MostDegree) due.Push(second);
    }

    private void Take(int node)
    {
        reduction.Take(kernel, node);
        Delete(node);
    }

    private void Delete(int node)
    {
        degrees[node] = Gone;
        foreach (var other in heads.AsSpan(offsets[node]..offsets[node + 1]))
        {
            if (degrees[other] != Gone) SetDegree(other, degrees[other] - 1);
        }
    }
}
