using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Links.Cuts;

namespace NetAttack.Solvers.Links.Exact;

/// <summary>
/// Labels one component's links so that those of any cut XOR to zero (Pritchard and Thurimella 2011): each link outside
/// a spanning tree adds 64 random bits to every link of the loop that it closes. Any other set comes to zero once in
/// 2⁶⁴.
/// </summary>
internal sealed class CutLabels
{
    private readonly long[] labels;

    // For a link of the tree, the stretch of the walk that hangs from it. It is empty for any other.
    private readonly (int Start, int Length)[] subtrees;

    public CutLabels(LinkIndex links, int[] linkAt, int root, RunContext run)
    {
        var graph = links.Graph;
        var walks = new LowLinks(links.Graph, run);
        var rng = new Rng(root);
        var order = walks.Walk(root);
        labels = new long[links.Count];
        subtrees = new (int, int)[links.Count];
        Size = order.Length;
        for (var place = order.Length - 1; place >= 0; place--)
        {
            run.Poll(place);
            var node = order[place];
            var upward = -1;
            var leaving = 0L;
            for (var at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
            {
                var other = graph.Adjacency[at];
                var link = linkAt[at];
                if (other > node) Links.Add(link);
                if (other == walks.Parent(node)) upward = link;
                else if (walks.Parent(other) != node && labels[link] == 0) leaving ^= labels[link] = rng.NextBits();
                else leaving ^= labels[link];
            }
            if (upward >= 0)
            {
                labels[upward] = leaving;
                subtrees[upward] = (place, walks.Below(node));
            }
        }
    }

    /// <summary>The component's nodes.</summary>
    public int Size { get; }

    public List<int> Links { get; } = [];

    /// <summary>Zero for a bridge.</summary>
    public long this[int link] => labels[link];

    /// <summary>
    /// The size of a cut's smaller side. A node is across from the root under an odd number of the cut's links.
    /// </summary>
    public int SmallerSide(List<int> cut)
    {
        var across = 0;
        foreach (var link in cut)
        {
            var (start, length) = subtrees[link];
            foreach (var other in cut)
            {
                if (subtrees[other].Start < start && start < subtrees[other].Start + subtrees[other].Length)
                {
                    length = -length;
                }
            }
            across += length;
        }
        return Math.Min(across, Size - across);
    }
}
