using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Directed.Structure;

/// <summary>
/// The loop nesting forest (Tarjan 1976), in almost linear time. A node's loop is its strong component among its own
/// descendants in a depth-first tree.
/// </summary>
internal static class LoopNesting
{
    private const int None = -1;

    /// <summary>The size of each node's loop.</summary>
    /// <param name="search">Reaches every node.</param>
    public static int[] Sizes(DepthFirstTree search)
    {
        var graph = search.Graph;
        var tails = new int[graph.ArcCount];
        var next = new int[graph.ArcCount];
        var firstAtAncestor = ListByCommonAncestor(search, tails, next);

        // An arc joins the list of its head's loop once both of its ends are among the descendants.
        var firstEntering = LargeArray.Filled(search.Count, None);
        var loops = LargeArray.Filled(search.Count, None);
        var sizes = LargeArray.Filled(search.Count, 1);
        var members = new Stack<int>();
        for (var header = search.Count - 1; header >= 0; header--)
        {
            while (firstAtAncestor[header] is var arc and not None)
            {
                var loop = DisjointSets.Find(loops, search.Index[graph.Heads[arc]]);
                firstAtAncestor[header] = next[arc];
                next[arc] = firstEntering[loop];
                firstEntering[loop] = arc;
            }
            members.Push(header);
            while (members.TryPop(out var member))
            {
                for (var arc = firstEntering[member]; arc != None; arc = next[arc])
                {
                    var inner = DisjointSets.Find(loops, tails[arc]);
                    if (inner == header) continue;
                    loops[inner] = header;
                    sizes[header] += sizes[inner];
                    members.Push(inner);
                }
                firstEntering[member] = None;
            }
        }
        return sizes.At(search.Index);
    }

    // Offline lowest common ancestors: a node that the search has left is merged into its parent.
    private static int[] ListByCommonAncestor(DepthFirstTree search, int[] tails, int[] next)
    {
        var graph = search.Graph;
        var first = LargeArray.Filled(search.Count, None);
        var left = LargeArray.Filled(search.Count, None);
        for (var tail = 0; tail < search.Count; tail++)
        {
            for (var above = tail - 1; above != search.Parent[tail]; above = search.Parent[above])
            {
                left[above] = search.Parent[above];
            }
            var node = search.Nodes[tail];
            for (var arc = graph.Offsets[node]; arc < graph.Offsets[node + 1]; arc++)
            {
                var head = search.Index[graph.Heads[arc]];
                var ancestor = head > tail ? tail : DisjointSets.Find(left, head);
                tails[arc] = tail;
                next[arc] = first[ancestor];
                first[ancestor] = arc;
            }
        }
        return first;
    }
}
