namespace NetAttack.Solvers.Directed.Structure;

/// <summary>
/// The dominator tree, by the simple method of Lengauer and Tarjan (1979) in O(M log N). A node dominates those that
/// the root cannot reach without it. Only the nodes that the root reaches are in the tree.
/// </summary>
internal sealed class DominatorTree
{
    private const int None = -1;

    private readonly DepthFirstTree search;

    // All by index in the search. Each dominator comes before the nodes that it dominates.
    private readonly int[] dominator;
    private readonly int[] semidominator;
    private readonly int[] ancestor;
    private readonly int[] lowestOnPath;
    private readonly Stack<int> path = new();

    public DominatorTree(DepthFirstTree search)
    {
        this.search = search;
        dominator = new int[search.Count];
        semidominator = [.. Enumerable.Range(0, search.Count)];
        lowestOnPath = [.. semidominator];
        ancestor = [.. Enumerable.Repeat(None, search.Count)];
        FindDominators();
        Sizes = [.. Enumerable.Repeat(1, search.Graph.NodeCount)];
        foreach (var (node, parent) in Upwards()) Sizes[parent] += Sizes[node];
        Starts = new int[search.Graph.NodeCount];
        var used = new int[search.Count];
        for (var index = 1; index < search.Count; index++)
        {
            var parent = dominator[index];
            Starts[search.Nodes[index]] = Starts[search.Nodes[parent]] + 1 + used[parent];
            used[parent] += Sizes[search.Nodes[index]];
        }
    }

    /// <summary>How many nodes each one dominates, itself included.</summary>
    public int[] Sizes { get; }

    /// <summary>Each node's place in a preorder of this tree, where those that it dominates follow it.</summary>
    public int[] Starts { get; }

    /// <summary>Each node but the root with its immediate dominator, and after all that it dominates.</summary>
    public IEnumerable<(int Node, int Parent)> Upwards()
    {
        for (var index = search.Count - 1; index > 0; index--)
        {
            yield return (search.Nodes[index], search.Nodes[dominator[index]]);
        }
    }

    /// <summary>Whether every path from the root to a node takes the arc from its immediate dominator.</summary>
    public bool HangsByBridge(int node, int parent)
    {
        foreach (var tail in search.Graph.Predecessors(node))
        {
            if (tail == parent || search.Index[tail] == DepthFirstTree.Unreached) continue;
            var isDominated = Starts[tail] >= Starts[node] && Starts[tail] < Starts[node] + Sizes[node];
            if (!isDominated) return false;
        }
        return true;
    }

    private void FindDominators()
    {
        // For each node, a linked list of those whose semidominator it is.
        int[] firstWaiting = [.. ancestor];
        var nextWaiting = new int[search.Count];
        for (var index = search.Count - 1; index > 0; index--)
        {
            foreach (var tail in search.Graph.Predecessors(search.Nodes[index]))
            {
                if (search.Index[tail] == DepthFirstTree.Unreached) continue;
                semidominator[index] = Math.Min(semidominator[index], semidominator[Evaluate(search.Index[tail])]);
            }
            nextWaiting[index] = firstWaiting[semidominator[index]];
            firstWaiting[semidominator[index]] = index;

            var parent = search.Parent[index];
            ancestor[index] = parent;
            for (var waiting = firstWaiting[parent]; waiting != None; waiting = nextWaiting[waiting])
            {
                var lowest = Evaluate(waiting);
                dominator[waiting] = semidominator[lowest] < semidominator[waiting] ? lowest : parent;
            }
            firstWaiting[parent] = None;
        }
        for (var index = 1; index < search.Count; index++)
        {
            if (dominator[index] != semidominator[index]) dominator[index] = dominator[dominator[index]];
        }
    }

    // The node with the lowest semidominator on the linked path above one, with path compression.
    private int Evaluate(int index)
    {
        if (ancestor[index] == None) return index;
        for (var step = index; ancestor[ancestor[step]] != None; step = ancestor[step]) path.Push(step);
        while (path.TryPop(out var step))
        {
            var above = lowestOnPath[ancestor[step]];
            if (semidominator[above] < semidominator[lowestOnPath[step]]) lowestOnPath[step] = above;
            ancestor[step] = ancestor[ancestor[step]];
        }
        return lowestOnPath[index];
    }
}
