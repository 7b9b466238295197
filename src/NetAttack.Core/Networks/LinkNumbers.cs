using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Networks;

/// <summary>
/// Finds a link's index in a <see cref="Network"/>'s arrays from its two ends. It takes four bytes a node.
/// </summary>
internal sealed class LinkNumbers
{
    private readonly Graph graph;

    // A node's higher neighbours end its list, so a link's index is its place in that list plus a constant.
    private readonly int[] shifts;

    public LinkNumbers(Graph graph)
    {
        this.graph = graph;
        shifts = LargeArray.Uninitialized<int>(graph.NodeCount);
        var links = 0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var lowerNeighbours = ~graph.Neighbours(node).BinarySearch(node);
            shifts[node] = links - lowerNeighbours;
            links += graph.Degree(node) - lowerNeighbours;
        }
    }

    /// <summary>The link between two nodes, given in either order, or −1 if there is none.</summary>
    public int Of(int one, int other)
    {
        var low = Math.Min(one, other);
        var place = graph.Neighbours(low).BinarySearch(Math.Max(one, other));
        return place < 0 ? -1 : shifts[low] + place;
    }
}
