using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Directed.Structure;

/// <summary>
/// The largest strong component that each single failure leaves of a strongly connected graph (Georgiadis, Italiano and
/// Parotsidis 2017), in O(M log N). A failure parts from the root's component what it dominates, forwards or backwards.
/// The components among those nodes are loops of the two loop nesting forests.
/// </summary>
internal static class SingleFailures
{
    /// <summary>The work of one call, in passes over the graph.</summary>
    public const int Passes = 12;

    /// <summary>By element.</summary>
    public static int[] LargestAfter(Digraph graph, bool arcsFail, RunContext run)
    {
        var forward = new Side(graph, run);
        var backward = new Side(graph.Reversed, run);
        var losses = arcsFail ? LossesOfArcs(graph, forward, backward) : LossesOfNodes(forward, backward);
        var shared = CountShared(losses, forward.Tree, backward.Tree);
        var largest = LargeArray.Filled(losses.Length, graph.NodeCount);
        for (var element = 0; element < losses.Length; element++)
        {
            var (ahead, behind) = losses[element];
            var withRoot = graph.NodeCount - ahead.Count - behind.Count + shared[element];
            largest[element] = Math.Max(withRoot, Math.Max(ahead.LargestLoop, behind.LargestLoop));
        }
        return largest;
    }

    private static (Lost Ahead, Lost Behind)[] LossesOfNodes(Side forward, Side backward) =>
    [
        .. Enumerable.Range(0, forward.Tree.Sizes.Length)
            .Select(node => (forward.LostWith(node), backward.LostWith(node))),
    ];

    private static (Lost Ahead, Lost Behind)[] LossesOfArcs(Digraph graph, Side forward, Side backward)
    {
        var losses = new (Lost Ahead, Lost Behind)[graph.ArcCount];
        foreach (var (head, tail) in forward.Bridges())
        {
            losses[graph.LinkBetween(tail, head)].Ahead = forward.Below(head);
        }
        foreach (var (tail, head) in backward.Bridges())
        {
            losses[graph.LinkBetween(tail, head)].Behind = backward.Below(tail);
        }
        return losses;
    }

    // The nodes that are lost both ways are the points in a rectangle. A sweep counts them with a Fenwick tree.
    private static int[] CountShared((Lost Ahead, Lost Behind)[] losses, DominatorTree forward, DominatorTree backward)
    {
        var shared = new int[losses.Length];
        var edges = new List<(int Column, int Element, int Sign)>();
        for (var element = 0; element < losses.Length; element++)
        {
            var (ahead, behind) = losses[element];
            if (ahead.Count == 0 || behind.Count == 0) continue;
            edges.Add((ahead.Start, element, -1));
            edges.Add((ahead.Start + ahead.Count, element, 1));
        }
        var rows = new int[forward.Starts.Length];
        for (var node = 0; node < rows.Length; node++) rows[forward.Starts[node]] = backward.Starts[node];

        var sums = new int[rows.Length + 1];
        var swept = 0;
        foreach (var (column, element, sign) in edges.OrderBy(edge => edge.Column))
        {
            for (; swept < column; swept++)
            {
                for (var at = rows[swept] + 1; at < sums.Length; at += at & -at) sums[at]++;
            }
            var behind = losses[element].Behind;
            shared[element] += sign * (PointsBefore(behind.Start + behind.Count) - PointsBefore(behind.Start));
        }
        return shared;

        int PointsBefore(int row)
        {
            var points = 0;
            for (var at = row; at > 0; at -= at & -at) points += sums[at];
            return points;
        }
    }

    /// <summary>A subtree of a dominator tree, and the largest component that a failure leaves in it.</summary>
    private readonly record struct Lost(int Start, int Count, int LargestLoop);

    /// <summary>What is known of the graph in one direction.</summary>
    private sealed class Side
    {
        private readonly int[] loops;
        private readonly int[] largestLoopBelow;

        public Side(Digraph graph, RunContext run)
        {
            var search = new DepthFirstTree(graph, root: 0, run);
            Tree = new DominatorTree(search);
            loops = LoopNesting.Sizes(search);
            largestLoopBelow = new int[graph.NodeCount];
            foreach (var (node, parent) in Tree.Upwards())
            {
                largestLoopBelow[parent] = Math.Max(largestLoopBelow[parent], Below(node).LargestLoop);
            }
        }

        public DominatorTree Tree { get; }

        public IEnumerable<(int Node, int Parent)> Bridges() =>
            Tree.Upwards().Where(pair => Tree.HangsByBridge(pair.Node, pair.Parent));

        /// <summary>When the node itself fails.</summary>
        public Lost LostWith(int node) => new(Tree.Starts[node], Tree.Sizes[node], largestLoopBelow[node]);

        /// <summary>When the bridge to the node fails.</summary>
        public Lost Below(int node) =>
            LostWith(node) with { LargestLoop = Math.Max(loops[node], largestLoopBelow[node]) };
    }
}
