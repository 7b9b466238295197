using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>A feedback problem on a multigraph, which lists a neighbour twice if several edges lead to it.</summary>
/// <param name="Price">Each node's true cost, or infinity if it must stay.</param>
/// <param name="Origins">Each node's number in the user's graph.</param>
internal sealed record FeedbackKernel(Graph Graph, double[] Price, int[] Origins)
{
    /// <summary>The work of one pass.</summary>
    public long Size => Graph.NodeCount + (2L * Graph.EdgeCount);

    /// <summary>The whole problem. Equal costs count as 1, so that bounds can be rounded up to whole nodes.</summary>
    public static FeedbackKernel Of(NodeProblem problem)
    {
        double PriceOf(int node) =>
            problem.IsProtected(node) ? double.PositiveInfinity : problem.IsWeighted ? problem.Cost(node) : 1;
        int[] nodes = [.. Enumerable.Range(0, problem.Graph.NodeCount)];
        return new(problem.Graph, Array.ConvertAll(nodes, PriceOf), nodes);
    }

    public bool MustStay(int node) => double.IsPositiveInfinity(Price[node]);

    public FeedbackKernel WithPrice(int node, double price) =>
        this with { Price = [.. Price.AsSpan(0, node), price, .. Price.AsSpan(node + 1)] };

    public FeedbackKernel[] Components(RunContext run) => [.. Graph.Split([], _ => true, run)
        .Select(part => new FeedbackKernel(part.Graph, Price.At(part.Nodes), Origins.At(part.Nodes)))];

    public int EdgesBetween(int node, int other)
    {
        var neighbours = Graph.Neighbours(node);
        var at = neighbours.BinarySearch(other);
        if (at < 0) return 0;
        return neighbours[..at].EndsWith(other) || neighbours[(at + 1)..].StartsWith(other) ? 2 : 1;
    }

    /// <summary>The kernel without the edges that are on no cycle, or null if it has none.</summary>
    public FeedbackKernel? WithoutBridges(RunContext run)
    {
        var links = new LowLinks(Graph, run);
        bool HangsBy(int node, int parent) =>
            links.Parent(node) == parent && links.HangsByBridge(node) && EdgesBetween(node, parent) == 1;
        var offsets = new int[Graph.NodeCount + 1];
        var adjacency = new int[2 * Graph.EdgeCount];
        for (int node = 0, end = 0; node < Graph.NodeCount; node++)
        {
            if (links.IsFresh(node)) links.Walk(node);
            foreach (var other in Graph.Neighbours(node))
            {
                if (!HangsBy(node, other) && !HangsBy(other, node)) adjacency[end++] = other;
            }
            offsets[node + 1] = end;
        }
        return offsets[^1] < adjacency.Length ? this with { Graph = new Graph(offsets, adjacency) } : null;
    }
}
