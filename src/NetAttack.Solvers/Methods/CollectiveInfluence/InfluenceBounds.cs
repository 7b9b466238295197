using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>
/// Upper bounds on every node's shell sum, in O(radius·M) for all. Each node of a shell ends some non-backtracking
/// walk, so summing over walks can only overcount, and it is exact where the graph is locally a tree.
/// </summary>
internal sealed class InfluenceBounds(int nodeCount, int radius)
{
    // Whole numbers up to here are exact in a double. Beyond, the recurrence's subtraction cannot be trusted.
    private const double LargestExact = 1L << 52;

    private double[] latest = LargeArray.Uninitialized<double>(nodeCount);
    private double[] earlier = LargeArray.Uninitialized<double>(nodeCount);

    public double[] Compute(OpenGraph open, RunContext run)
    {
        var graph = open.Graph;
        for (var node = 0; node < graph.NodeCount; node++) (latest[node], earlier[node]) = (graph.Degree(node) - 1, 0);
        for (var length = 1; length <= radius; length++)
        {
            run.Team.ForRanges(graph.NodeCount, (start, end) =>
            {
                run.Cancellation.ThrowIfCancellationRequested();
                Extend(graph, length, start, end);
            });
            (latest, earlier) = (earlier, latest);
        }

        // No shell holds more than its whole component, and a leaf has no influence whatever its shell.
        var first = 0;
        foreach (var end in open.ComponentEnds)
        {
            var whole = graph.Offsets[end] - graph.Offsets[first] - (end - first);
            for (; first < end; first++) latest[first] = graph.Degree(first) == 1 ? 0 : Math.Min(latest[first], whole);
        }
        return latest;
    }

    // w(2) = A·w(1) − D·w(0), and after that w(k) = A·w(k−1) − (D − I)·w(k−2).
    private void Extend(Graph graph, int length, int start, int end)
    {
        var (last, next) = (latest, earlier);
        for (var node = start; node < end; node++)
        {
            var sum = 0.0;
            foreach (var other in graph.Neighbours(node)) sum += last[other];
            var returns = length == 2 ? graph.Degree(node) : graph.Degree(node) - 1;
            next[node] = sum < LargestExact ? sum - (returns * next[node]) : double.PositiveInfinity;
        }
    }
}
