using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>A breadth-first search of one node's ball.</summary>
internal sealed class OneBall(int nodeCount, int radius, RunContext run)
{
    private readonly byte[] reached = LargeArray.Zeroed<byte>(nodeCount);
    private int[] queue = new int[256];

    /// <summary>Sets the source's shell sum, and returns how many edge ends it visited.</summary>
    public long Search(Graph graph, int source, int[] sums)
    {
        int head = 0, tail = 1;
        var visits = 0L;
        (queue[0], reached[source]) = (source, 1);
        for (var distance = 0; distance < radius; distance++)
        {
            for (var end = tail; head < end; head++)
            {
                run.Poll(head);
                var neighbours = graph.Neighbours(queue[head]);
                if (tail + neighbours.Length > queue.Length)
                {
                    Array.Resize(ref queue, (int)Math.Min(Array.MaxLength, 2L * (tail + neighbours.Length)));
                }
                visits += neighbours.Length;
                foreach (var other in neighbours)
                {
                    // Queued always and kept only if new, since a branch here is unpredictable.
                    queue[tail] = other;
                    tail += 1 - reached[other];
                    reached[other] = 1;
                }
            }
        }
        var sum = 0;
        foreach (var node in queue.AsSpan(head..tail)) sum += graph.Degree(node) - 1;
        foreach (var node in queue.AsSpan(0, tail)) reached[node] = 0;
        sums[source] = sum;
        return visits;
    }
}
