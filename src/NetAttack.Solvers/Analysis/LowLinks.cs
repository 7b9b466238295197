using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Analysis;

/// <summary>
/// Depth-first walks with low-links (Hopcroft and Tarjan 1973). One walk over a component tells, for each of its nodes
/// and links at once, what that loss alone would cut off. One instance serves many walks, on one thread.
/// </summary>
internal sealed class LowLinks(Graph graph, RunContext run)
{
    public const int NoParent = -1;

    // Later than any visit, so that a link to an absent node never lowers a low-link.
    private const int Absent = int.MaxValue;

    // A node's place in the order, from 1; 0 until it is walked.
    private readonly int[] entered = LargeArray.Zeroed<int>(graph.NodeCount);
    private readonly int[] order = LargeArray.Uninitialized<int>(graph.NodeCount);
    private readonly Visit[] visits = LargeArray.Uninitialized<Visit>(graph.NodeCount);
    private int walked;

    /// <summary>Nodes and link ends visited so far, by all walks.</summary>
    public long Work { get; private set; }

    /// <summary>Whether a node is present, and in no walk since the last <see cref="Forget"/>.</summary>
    public bool IsFresh(int node) => entered[node] == 0;

    public bool IsAbsent(int node) => entered[node] == Absent;

    /// <summary>Takes a node out of the graph, or puts it back. It forgets the walks so far.</summary>
    public void SetAbsent(int node, bool isAbsent)
    {
        Forget();
        entered[node] = isAbsent ? Absent : 0;
    }

    public void Forget()
    {
        foreach (var node in order.AsSpan(0, walked)) entered[node] = 0;
        walked = 0;
    }

    /// <summary>
    /// Walks the component of a fresh node. In the order that it returns, each node is followed by its subtree.
    /// </summary>
    public ReadOnlySpan<int> Walk(int root)
    {
        var first = walked;
        var offsets = graph.Offsets;
        var adjacency = graph.Adjacency;
        Enter(root, NoParent);
        var node = root;
        while (node != NoParent)
        {
            ref var visit = ref visits[node];
            var at = visit.Next;
            var end = offsets[node + 1];
            var low = visit.Low;
            var parent = visit.Parent;
            for (; at < end; at++)
            {
                var enteredAt = entered[adjacency[at]];
                if (enteredAt == 0) break;
                if (adjacency[at] != parent) low = Math.Min(low, enteredAt);
            }
            visit.Next = at + 1;
            visit.Low = low;
            node = at < end ? Enter(adjacency[at], node) : Leave(node);
        }
        return order.AsSpan(first..walked);
    }

    /// <summary>What <see cref="Walk"/> returned for a root, walking only if that is forgotten.</summary>
    public ReadOnlySpan<int> Component(int root) =>
        IsFresh(root) ? Walk(root) : order.AsSpan(entered[root] - 1, Below(root));

    public bool IsInSubtree(int node, int top) => (uint)(entered[node] - entered[top]) < (uint)Below(top);

    public int Parent(int node) => visits[node].Parent;

    /// <summary>The size of a node's subtree. At a walk's root, that is the whole component.</summary>
    public int Below(int node) => visits[node].Below;

    /// <summary>Whether the loss of the node's parent cuts off the node's subtree.</summary>
    public bool HangsByParent(int node) => Parent(node) != NoParent && visits[node].Low >= entered[Parent(node)];

    /// <summary>Whether the link to its parent is a bridge, with the subtree on this side.</summary>
    public bool HangsByBridge(int node) => Parent(node) != NoParent && visits[node].Low > entered[Parent(node)];

    /// <summary>
    /// The largest piece that a node's loss leaves of its component, whose size is <paramref name="whole"/>.
    /// </summary>
    public int LargestPiece(int node, int whole) =>
        Math.Max(visits[node].LargestHanging, whole - 1 - visits[node].Hanging);

    private int Enter(int node, int parent)
    {
        order[walked] = node;
        walked++;
        entered[node] = walked;
        visits[node] = new Visit { Parent = parent, Next = graph.Offsets[node], Low = walked, Below = 1 };
        Work += 1 + graph.Degree(node);
        run.Poll(walked);
        return node;
    }

    private int Leave(int node)
    {
        ref var visit = ref visits[node];
        if (visit.Parent == NoParent) return NoParent;
        ref var above = ref visits[visit.Parent];
        above.Below += visit.Below;
        above.Low = Math.Min(above.Low, visit.Low);
        if (visit.Low >= entered[visit.Parent])
        {
            above.Hanging += visit.Below;
            above.LargestHanging = Math.Max(above.LargestHanging, visit.Below);
        }
        return visit.Parent;
    }

    private struct Visit
    {
        public int Parent, Next, Low, Below, Hanging, LargestHanging;
    }
}
