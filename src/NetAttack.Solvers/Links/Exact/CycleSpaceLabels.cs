using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Links.Cuts;

namespace NetAttack.Solvers.Links.Exact;

/// <summary>
/// Cycle space sampling (Pritchard and Thurimella 2011) labels one component's links so that those of any cut XOR to
/// zero. Each link outside a spanning tree adds 64 random bits to every link of the cycle that it closes. A set that is
/// no cut comes to zero with a chance of 2⁻⁶⁴.
/// </summary>
internal sealed class CycleSpaceLabels
{
    private readonly long[] labels;
    private readonly int nodeCount;

    // For a link of the tree, the range of the depth-first order that hangs from it. It is empty for any other.
    private readonly (int Start, int Length)[] subtrees;

    public CycleSpaceLabels(LinkIndex links, int[] linkAt, int root, RunContext run)
    {
        var graph = links.Graph;
        var walks = new LowLinks(graph, run);
        var rng = new Rng(root);
        var order = walks.Walk(root);
        labels = new long[links.Count];
        subtrees = new (int, int)[links.Count];
        nodeCount = order.Length;
        for (var place = order.Length - 1; place >= 0; place--)
        {
            run.Poll(place);
            var node = order[place];
            var upward = -1;
            var sumOfOthers = 0L;
            for (var at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
            {
                var other = graph.Adjacency[at];
                var link = linkAt[at];
                if (other > node) Links.Add(link);
                if (other == walks.Parent(node)) upward = link;
                else if (walks.Parent(other) != node && labels[link] == 0) labels[link] = rng.NextBits();
                sumOfOthers ^= labels[link];
            }
            if (upward < 0) continue;

            // The links around a node are a cut, which fixes the label of the one to its parent.
            labels[upward] = sumOfOthers;
            subtrees[upward] = (place, walks.Below(node));
        }
    }

    /// <summary>The component's links.</summary>
    public List<int> Links { get; } = [];

    /// <summary>Zero for a bridge.</summary>
    public long this[int link] => labels[link];

    /// <summary>The size of a cut's smaller side.</summary>
    public int SmallerSide(List<int> cut)
    {
        // A node is on the far side from the root if it lies under an odd number of the cut's links.
        var farSide = 0;
        foreach (var link in cut)
        {
            var (start, length) = subtrees[link];
            foreach (var other in cut)
            {
                var above = subtrees[other];
                if (above.Start < start && start < above.Start + above.Length) length = -length;
            }
            farSide += length;
        }
        return Math.Min(farSide, nodeCount - farSide);
    }
}
