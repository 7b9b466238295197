using System.Runtime.Intrinsics;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

using Sources = System.Runtime.Intrinsics.Vector256<ushort>;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>Multi-source breadth-first search of 256 balls. A node has a bit for each source that reached it.</summary>
internal sealed class MultiSourceBfs(int nodeCount, int radius, RunContext run)
{
    public const int Width = SourceSums.Width;

    private readonly SourceSums sums = new();
    private AlignedArray<Sources> reached = new(nodeCount);
    private AlignedArray<Sources> further = new(nodeCount);

    /// <param name="weights">What each node adds. No search passes a node of weight 0.</param>
    public void Search(Graph graph, int[] weights, ReadOnlySpan<int> sources, Span<Ball> balls)
    {
        reached.Span[..graph.NodeCount].Clear();
        var pushed = Math.Min(radius - 1, StepsToPush(graph, sources));
        for (var source = 0; source < sources.Length; source++)
        {
            Push(graph, weights, sources[source], SourceSums.Bit(source), pushed);
        }
        for (var distance = pushed + 1; distance < radius; distance++) Gather(graph, weights);

        var insides = sums.Of(reached.Span, weights);
        Gather(graph, weights);
        var wholes = sums.Of(reached.Span, weights);
        for (var source = 0; source < sources.Length; source++)
        {
            balls[source] = new(insides[source], wholes[source] - insides[source]);
        }
    }

    // The first steps go outward from the few sources, while that visits less than gathering at every node does.
    private static int StepsToPush(Graph graph, ReadOnlySpan<int> sources)
    {
        var visits = 0L;
        foreach (var source in sources)
        {
            foreach (var other in graph.Neighbours(source)) visits += graph.Degree(other);
        }
        return visits < graph.EdgeCount ? 2 : 1;
    }

    private void Push(Graph graph, int[] weights, int source, Sources bit, int steps)
    {
        var near = reached.Span;
        near[source] |= bit;
        if (steps == 0) return;
        foreach (var other in graph.Neighbours(source))
        {
            if (weights[other] == 0) continue;
            near[other] |= bit;
            if (steps == 1) continue;
            foreach (var beyond in graph.Neighbours(other)) near[beyond] |= bit & Alive(weights[beyond]);
        }
    }

    private void Gather(Graph graph, int[] weights)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        var near = reached.Span;
        var next = further.Span;
        var offsets = graph.Offsets;
        var adjacency = graph.Adjacency;
        var at = 0;
        for (var node = 0; node < weights.Length; node++)
        {
            var union = near[node];
            for (var end = offsets[node + 1]; at < end; at++) union |= near[adjacency[at]];
            next[node] = union & Alive(weights[node]);
        }
        (reached, further) = (further, reached);
    }

    // A mask, since a branch on it would be unpredictable.
    private static Sources Alive(int weight) => Vector256.Create(-weight >> 31).AsUInt16();
}
