using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// A feedback problem on a multigraph, in which a neighbour is listed twice if two or more edges lead to it.
/// </summary>
/// <param name="Price">Infinite for a node that must stay.</param>
/// <param name="Origins">Each node's number in the user's graph.</param>
internal sealed record Kernel(Graph Graph, double[] Price, int[] Origins)
{
    /// <summary>The work of one pass.</summary>
    public long Size => Graph.NodeCount + (2L * Graph.EdgeCount);

    public bool MustStay(int node) => double.IsPositiveInfinity(Price[node]);

    public Kernel WithPrice(int node, double price)
    {
        var prices = Price.ToArray();
        prices[node] = price;
        return this with { Price = prices };
    }

    public Kernel[] Components(RunContext run) =>
        [.. Graph.Split([], _ => true, run)
            .Select(piece => new Kernel(piece.Graph, Price.At(piece.Nodes), Origins.At(piece.Nodes)))];

    /// <summary>How many edges join two nodes.</summary>
    public int EdgesBetween(int node, int other)
    {
        var neighbours = Graph.Neighbours(node);
        var at = neighbours.BinarySearch(other);
        if (at < 0) return 0;
        return (at > 0 && neighbours[at - 1] == other) || (at + 1 < neighbours.Length && neighbours[at + 1] == other)
            ? 2
            : 1;
    }
}
