using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>A breadth-first search of one node's ball.</summary>
internal sealed class SingleSourceBfs(int nodeCount, int radius, RunContext run)
{
    // Each node's weight, or −1 once it is reached. One read then tells whether it is new, and what it adds.
    private readonly int[] unreached = LargeArray.Uninitialized<int>(nodeCount);
    private int[] queue = new int[256];
    private int[] taken = new int[256];
    private int tail;
    private int repeats;

    /// <summary>Edge ends visited by all searches so far.</summary>
    public long Visits { get; private set; }

    /// <summary>Sets what the searches from now on add up. They pass no node of weight 0.</summary>
    public void Weigh(ReadOnlySpan<int> weights) => weights.CopyTo(unreached);

    public Ball Search(Graph graph, int source)
    {
        queue[0] = source;
        taken[0] = unreached[source];
        unreached[source] = -1;
        tail = 1;
        repeats = 0;
        var head = 0;
        var inside = 0;
        var shell = taken[0];
        for (var distance = 0; distance < radius; distance++)
        {
            inside += shell;
            var end = tail;
            shell = Widen(graph, head, end);
            head = end;
        }
        for (var at = 0; at < tail; at++) unreached[queue[at]] = taken[at];

        // Each inner node but the source meets its parent again.
        return new(inside, shell, IsTree: repeats == head - 1);
    }

    // The next ring is first listed with its repeats, so that the reads of each loop do not wait for one another.
    private int Widen(Graph graph, int head, int end)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        var listed = end;
        foreach (var node in queue.AsSpan(head..end))
        {
            graph.Adjacency.Prefetch(graph.Offsets[node]);
            listed += graph.Degree(node);
        }
        if (listed > queue.Length) Grow(listed);
        Visits += listed - end;

        var nodes = queue;
        var weights = taken;
        var left = unreached;
        var next = end;
        foreach (var node in nodes.AsSpan(head..end))
        {
            foreach (var other in graph.Neighbours(node))
            {
                left.Prefetch(other);
                nodes[next++] = other;
            }
        }

        var sum = 0;
        var kept = end;
        var again = 0;
        foreach (var node in nodes.AsSpan(end..listed))
        {
            // A branch here would be unpredictable, so the node is always written, and kept only if its weight is
            // positive. The shifts give that sign as 1 (>>> 31) or as a mask of all ones (>> 31).
            var weight = left[node];
            nodes[kept] = node;
            weights[kept] = weight;
            left[node] = (weight | -weight) >> 31;
            kept += -weight >>> 31;
            sum += weight & (-weight >> 31);
            again += weight >>> 31;
        }
        tail = kept;
        repeats += again;
        return sum;
    }

    private void Grow(int length)
    {
        Array.Resize(ref queue, (int)Math.Min(Array.MaxLength, length * 3L / 2));
        Array.Resize(ref taken, queue.Length);
    }
}
