using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Networks;

/// <summary>
/// Finds a link's index in a <see cref="Network"/>'s arrays from its two ends. It takes four bytes a node.
/// </summary>
internal sealed class LinkNumbers
{
    private readonly Graph graph;
    private readonly Digraph? digraph;

    // A node's higher neighbours end its list, so a link's index is its place in that list plus a constant.
    private readonly int[] shifts = [];

    /// <param name="digraph">If it is given, the links are its arcs and self-loops.</param>
    public LinkNumbers(Graph graph, Digraph? digraph = null)
    {
        this.graph = graph;
        this.digraph = digraph;
        if (digraph is not null) return;
        shifts = LargeArray.Uninitialized<int>(graph.NodeCount);
        var links = 0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var lowerNeighbours = ~graph.Neighbours(node).BinarySearch(node);
            shifts[node] = links - lowerNeighbours;
            links += graph.Degree(node) - lowerNeighbours;
        }
    }

    public LinkNumbers(Network network) : this(network.Graph, network.Digraph)
    {
    }

    public int Count => digraph?.LinkCount ?? graph.EdgeCount;

    /// <summary>The link from one node to another, or −1 if there is none. An edge leads both ways.</summary>
    public int Of(int source, int target)
    {
        if (digraph is not null) return digraph.LinkBetween(source, target);
        var low = Math.Min(source, target);
        var place = graph.Neighbours(low).BinarySearch(Math.Max(source, target));
        return place < 0 ? -1 : shifts[low] + place;
    }
}
