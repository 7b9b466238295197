using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Links.Cuts;

/// <summary>Numbers a graph's links 0 to M−1: nodes ascending, and for each its higher neighbours ascending.</summary>
internal sealed class LinkIndex
{
    private readonly int[] lowEnds;

    // A node's higher neighbours end its list, so the place of a link to one is its number plus a constant.
    private readonly int[] shifts;

    public LinkIndex(Graph graph)
    {
        Graph = graph;
        lowEnds = LargeArray.Uninitialized<int>(graph.EdgeCount);
        shifts = LargeArray.Zeroed<int>(graph.NodeCount);
        var link = 0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            foreach (var other in graph.Neighbours(node))
            {
                if (other > node) lowEnds[link++] = node;
            }
            shifts[node] = graph.Offsets[node + 1] - link;
        }
    }

    public Graph Graph { get; }

    public int Count => lowEnds.Length;

    public (int Low, int High) Ends(int link) => (lowEnds[link], Graph.Adjacency[link + shifts[lowEnds[link]]]);

    /// <summary>The link between two nodes, or −1.</summary>
    public int Between(int node, int other)
    {
        var low = Math.Min(node, other);
        var at = Graph.Neighbours(low).BinarySearch(Math.Max(node, other));
        return at < 0 ? -1 : Graph.Offsets[low] + at - shifts[low];
    }

    /// <summary>The link at each place of the graph's adjacency.</summary>
    public int[] ByPlace()
    {
        var links = LargeArray.Uninitialized<int>(2 * Count);
        var next = Graph.Offsets[..Graph.NodeCount];
        for (var link = 0; link < Count; link++)
        {
            var (low, high) = Ends(link);
            links[next[low]++] = link;
            links[next[high]++] = link;
        }
        return links;
    }

    /// <summary>The same nodes, without some of the links.</summary>
    public Graph Without(ReadOnlySpan<int> links)
    {
        var isGone = Mark(links);
        var builder = new GraphBuilder();
        for (var link = 0; link < Count; link++)
        {
            var (low, high) = Ends(link);
            if (!isGone[link]) builder.Add(low, high);
        }
        return builder.Build(Graph.NodeCount).Graph;
    }

    /// <summary>The components that are left without some of the links.</summary>
    public DisjointSets ComponentsWithout(ReadOnlySpan<int> links, RunContext run)
    {
        var isGone = Mark(links);
        var components = new DisjointSets(Graph.NodeCount);
        for (var link = 0; link < Count; link++)
        {
            run.Poll(link);
            if (!isGone[link]) Join(components, link);
        }
        return components;
    }

    /// <summary>The components that some links make by themselves.</summary>
    public DisjointSets ComponentsOf(ReadOnlySpan<int> links)
    {
        var components = new DisjointSets(Graph.NodeCount);
        foreach (var link in links) Join(components, link);
        return components;
    }

    public void Join(DisjointSets components, int link) => components.Union(Ends(link).Low, Ends(link).High);

    /// <summary>For each link, whether it is one of these.</summary>
    public bool[] Mark(ReadOnlySpan<int> links)
    {
        var isListed = new bool[Count];
        foreach (var link in links) isListed[link] = true;
        return isListed;
    }

    /// <summary>Whether a link's ends have different labels.</summary>
    public bool Crosses(int link, int[] labels) => labels[Ends(link).Low] != labels[Ends(link).High];

    /// <summary>The links whose ends have different labels, ascending.</summary>
    public int[] Across(int[] labels) => [.. Enumerable.Range(0, Count).Where(link => Crosses(link, labels))];
}
